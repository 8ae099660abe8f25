#!/usr/bin/env bash
# Shared by check-promises and record-release, which set root and work.

# unpack COMMIT: puts its sources in $work/COMMIT.
unpack() {
  mkdir "${work:?}/$1"
  git -C "${root:?}" archive "$1" | tar -C "$work/$1" -xf -
}

# replay RECORDING: runs its "$ " lines in a new folder with the seqtrawl on PATH, and prints them with what they do.
# The wording of messages is not promised, so only a failure's having one is noted.
replay() {
  local folder command status
  folder=$(mktemp -d -p "$work")
  cp -r "$root"/examples/data/* "$folder"
  cp -r "$root/toolkit-io/src/test/resources/io/github/seqtrawl/io/index-version-1" "$folder"
  sed -n 's/^\$ //p' "$1" | while IFS= read -r command; do
    printf '$ %s\n' "$command"
    status=0
    (cd "$folder" && bash -o pipefail -c "$command") </dev/null 2>"$folder.err" || status=$?
    ((status == 0)) || echo "[exit $status, $([[ -s $folder.err ]] && echo a || echo no) message]"
  done
}
