# shellcheck shell=bash
# shellcheck disable=SC2154 # The launcher sets the variables.
# What the launcher rarely needs: building a checkout, and making or recovering a class archive.

check_java() {
  local version
  version=$("$java" -version 2>&1)
  [[ $version =~ version\ \"(1\.)?([0-9]+) ]] || fail "'$java' does not run: $version"
  ((BASH_REMATCH[2] >= 17)) ||
    fail "Java 17 or newer is needed, but '$java' is Java ${BASH_REMATCH[2]}. Install it, or set JAVA_HOME."
}

build() {
  check_java
  type -P mvn >/dev/null || fail "Maven (mvn) is needed to build this checkout, but was not found."
  if ! mkdir -p "$cache" 2>/dev/null || [[ ! -w $cache ]]; then
    fail "this checkout must be built, but $cache cannot be written"
  fi
  exec 9>"$cache/build.lock"
  # Both ends of a pipeline may get here at once.
  if type -P flock >/dev/null; then flock 9; fi
  if is_stale; then
    [[ ! -t 2 ]] || echo "seqtrawl: building..." >&2
    : >"$cache/building"
    if ! (cd "$home" && mvn -B -q -Dquick -Dmaven.test.skip=true -pl toolkit-cli -am package) \
      </dev/null >"$cache/build.log" 2>&1 9>&-; then
      tail -n 20 "$cache/build.log" >&2
      fail "the build failed; see $cache/build.log"
    fi
    mv "$cache/building" "$cache/built"
  fi
  exec 9>&-
}

# list_rehearsals FOLDER: the runs whose classes go into every class archive, with their inputs.
list_rehearsals() {
  local draft=$1
  printf '>s\nCCGATTACAGGTGTAATCGGACGTACGTACGT\n' >"$draft/plain.fa"
  printf '>p\nGATTACAGGTGTAATCGG\n' >"$draft/patterns.fa"
  printf '%s\n' {A,C,G,T}{A,C,G,T}{A,C,G,T}GATTACAGGTGTAATCG >"$draft/many.txt"
  gzip <"$draft/plain.fa" >"$draft/packed.fa" || cp "$draft/plain.fa" "$draft/packed.fa"
  printf '@r\nCCGATTACAGG\n+\nIIIIIIIIIII\n' >"$draft/reads.fq"
  # Large files are read and inflated by other classes than small ones.
  awk 'BEGIN { print ">s"; while (line++ < 270000) print "ACGTACGTACGTACGTACGTACGTACGTACGT" }' >"$draft/large.fa"
  { gzip -1 <"$draft/large.fa" && cat "$draft/packed.fa"; } >"$draft/members.fa"
  rehearse find -p GATTACA -f "$draft/patterns.fa" -m 1 -o "$draft/hits" "$draft"/{plain,packed}.fa
  rehearse find -f "$draft/many.txt" -e 2 "$draft"/{plain,large}.fa
  rehearse find -f "$draft/many.txt" -m 2 --count "$draft/plain.fa"
  rehearse find -p GATTACAGGTGAATCGG -e 1 "$draft/plain.fa"
  rehearse pcr -F CCGATT -R ACGTACG "$draft/plain.fa"
  rehearse grep -p GATTACAGGTGAATCGG "$draft/reads.fq"
  rehearse assay -F CCGATTAC -R ACGTACGA "$draft/plain.fa"
  rehearse find -p GATTACA "$draft"/{large,members}.fa
  rehearse split -p a=GATTACA -p b=CCGGTTA -m 1 --within 1:9 --trim -o "$draft/split" "$draft/reads.fq"
  printf '>n\nACGTNNNNACGT\n' >"$draft/gapped.fa"
  rehearse index build -o "$draft/index" "$draft"/{plain,gapped}.fa
  rehearse find -p GATTACAGGTGTAATCGG -e 1 --index "$draft/index"
  rehearse find -p GATTACAGGTGTAATCGG -m 1 --index "$draft/index"
  rehearse find -f "$draft/many.txt" -e 2 --circular --index "$draft/index"
}

rehearse() {
  rehearsals+=("$@" ';')
}

# dump_archive ARCHIVE POINTERS EMPTY_FOLDER JAR: an AOT cache if the name ends in .aot, else a class-data archive.
dump_archive() (
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  rehearsals=()
  list_rehearsals "$3"
  jvm=("$java" "${flags[@]}" -XX:+UseSerialGC -Xmx256m -cp "$4")
  [[ $2 == narrow ]] || jvm+=(-XX:-UseCompressedOops)
  training=(io.github.seqtrawl.cli.internal.Rehearsal "${rehearsals[@]}")
  if [[ $1 == *.aot ]]; then
    # Cached machine code would be that of this processor, which the user's may not run.
    jvm+=(-XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -XX:AOTConfiguration="$3/training")
    "${jvm[@]}" -XX:AOTMode=record "${training[@]}" && "${jvm[@]}" -XX:AOTMode=create -XX:AOTCache="$1"
  else
    "${jvm[@]}" -XX:DumpLoadedClassList="$3/classes" "${training[@]}" &&
      "${jvm[@]}" -Xshare:dump -XX:SharedClassListFile="$3/classes" -XX:SharedArchiveFile="$1"
  fi
)

# Of many copies that start at once, the one that makes the draft folder does the work; the others do without.
cache_archive() (
  draft=$archive.draft
  mkdir -p "$cache" || exit
  [[ -z $(find "$draft" -prune -mmin +5) ]] || rm -rf "$draft"
  mkdir "$draft" || exit
  copies=
  dumped_jar=$jar
  trap 'rm -rf "$draft" ${copies:+"$copies"}' EXIT
  rm -f "$archive"
  if has_awkward_path; then
    copies=$(mktemp -d) && cp -p "$lib"/*.jar "$copies" && exec 87<"$copies"
    dumped_jar=/proc/self/fd/87/${jar##*/}
  fi
  # A failure is stamped too, so that it is not tried on every run.
  if dump_archive "$draft/archive" "$pointers" "$draft" "$dumped_jar"; then
    mv -f "$draft/archive" "$archive"
  else
    : >"$archive"
  fi
  touch -r "$archive" "$archive.made" && touch -r "$java" "$archive.java" && touch -r "$newest_jar" "$archive.jars" &&
    touch -r "$home/libexec/setup.sh" "$archive.rehearsals"
)

# shipped_sums SECONDS: the time that the shipped class archive was built for, and the checksums of all that must fit.
shipped_sums() (
  echo "$1"
  cd "$home" && cksum lib/*.jar runtime/release "${archive#"$home"/}" | LC_ALL=C sort
)

set_shipped_times() {
  touch -c -d "@$1" "$lib"/*.jar "$archive" && touch -c -d "@$(($1 - 60))" "$archive.sums"
}

# After a copy that lost the files' times, the shipped archive is still good if no content has changed.
# An AOT cache needs the times back. A class-data archive does not, but the next run is then spared this check.
recover_shipped_archive() {
  local built
  read -r built <"$archive.sums" && [[ $(shipped_sums "$built") == "$(<"$archive.sums")" ]] || return
  set_shipped_times "$built" || [[ $archive == *.jsa ]]
} 2>/dev/null
