package io.github.seqtrawl.spark.internal.submit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.apache.spark.TaskContext;

/** HDFS on which a test can hold one task at a known place, so that killing its executor is no race. */
public final class StallingHdfs extends DistributedFileSystem {
    /** The setting that names a local folder. The task that next opens a file whose name is there too stalls. */
    static final String TRAPS = "seqtrawl.test.traps";
    /** The file in that folder which then holds the id of the task's process. */
    static final String CAUGHT = "caught";

    @Override
    public FSDataInputStream open(org.apache.hadoop.fs.Path file, int bufferSize) throws IOException {
        Path trap = Path.of(getConf().get(TRAPS), file.getName());
        if (TaskContext.get() != null && Files.exists(trap)) {
            Files.writeString(trap, String.valueOf(ProcessHandle.current().pid()));
            Files.move(trap, trap.resolveSibling(CAUGHT));
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
        }
        return super.open(file, bufferSize);
    }
}
