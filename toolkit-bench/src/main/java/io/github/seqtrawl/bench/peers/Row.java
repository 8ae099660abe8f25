package io.github.seqtrawl.bench.peers;

import java.util.List;

/**
 * One workload: a seqtrawl command and the peers that do the same job. Commands are bash, run in the inputs' folder.
 *
 * @param label the row's number, with a letter if it has variants
 * @param setUp what must run, untimed, before seqtrawl
 */
record Row(String label, String title, String setUp, String arguments, List<Peer> peers) {
    /**
     * Another tool's command.
     *
     * @param debianPackage what to install for it
     * @param setUp what must run, untimed, before it
     * @param ourHits a filter that turns seqtrawl's output into lines to compare; empty where the semantics differ
     * @param itsHits the same for the peer's output
     */
    record Peer(String name, String debianPackage, String setUp, String command, String ourHits, String itsHits) {
        Peer(String name, String debianPackage, String command) {
            this(name, debianPackage, "", command, "", "");
        }

        Peer after(String preparation) {
            return new Peer(name, debianPackage, preparation, command, ourHits, itsHits);
        }

        Peer agreeing(String ours, String its) {
            return new Peer(name, debianPackage, setUp, command, ours, its);
        }
    }

    Row(String label, String title, String arguments, Peer... peers) {
        this(label, title, "", arguments, List.of(peers));
    }

    Row after(String preparation) {
        return new Row(label, title, preparation, arguments, peers);
    }
}
