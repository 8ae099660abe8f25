#!/usr/bin/env bash
# Shared by the checks: each runs in an empty folder outside the checkout, with the release archive unpacked on PATH.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
version=$(sed -n 's:^  <version>\(.*\)</version>:\1:p' "$root/pom.xml")
work=$(mktemp -d)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT
cd "$work"

release="$work/two wörds/seqtrawl-$version"
mkdir "${release%/*}"
tar -xzf "$root/toolkit-cli/target/seqtrawl-$version.tar.gz" -C "${release%/*}"
export PATH=$release/bin:$PATH XDG_CACHE_HOME=$work/cache
cp "$root/examples/data/lambda.fa" .

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# expect WHAT EXPECTED ACTUAL
expect() {
  [[ $3 == "$2" ]] || fail "$1: expected '$2', got '$3'"
  echo "ok: $1"
}

# same_files WHAT EXPECTED ACTUAL, where two empty files would prove nothing.
same_files() {
  [[ -s $2 ]] || fail "$1: nothing to compare"
  cmp "$2" "$3" || fail "$1: $(diff "$2" "$3" | head)"
  echo "ok: $1 ($(wc -l <"$2") lines)"
}

# Root may write anywhere, so read-only folders are tried as another user.
unprivileged() {
  if ((EUID == 0)); then setpriv --reuid=65534 --regid=65534 --clear-groups "$@"; else "$@"; fi
}
