# shellcheck shell=bash
# shellcheck disable=SC2034 # The launcher reads what is set here.
# Chooses the JVM's heap and collector, yielding to the user's options. Every run sources this, so it starts no process.
# Sizes are in MiB.

# read_memory_limit ROOT: sets ram, which is 0 if unknown, and whether a control group holds it below the machine's.
read_memory_limit() {
  local controllers group mount file limit
  ram=0
  is_confined=false
  [[ -r $1/proc/meminfo ]] && read -r _ limit _ <"$1/proc/meminfo" || return 0
  ram=$((limit >> 10))
  [[ -r $1/proc/self/cgroup ]] || return 0
  while IFS=: read -r _ controllers group; do
    case ,$controllers, in
      ,,) mount=$1/sys/fs/cgroup file=memory.max ;;
      *,memory,*) mount=$1/sys/fs/cgroup/memory file=memory.limit_in_bytes ;;
      *) continue ;;
    esac
    # A job scheduler may set the limit on a group above ours, where older JVMs do not look.
    group=${group%/}/
    while [[ $group == */* ]]; do
      group=${group%/*}
      [[ -r $mount$group/$file ]] && read -r limit <"$mount$group/$file" || limit=
      if [[ $limit == [1-9]* ]] && ((${#limit} < 19 && limit >> 20 < ram)); then
        ram=$((limit >> 20))
        is_confined=true
      fi
    done
  done <"$1/proc/self/cgroup"
}

# read_size VARIABLE OPTION: takes the size from the end of an option such as -Xmx8g. Java judges one that is malformed.
read_size() {
  local number=${2#-Xm?} power=0
  number=${number#*=}
  case $number in *[kK]) power=10 ;; *[mM]) power=20 ;; *[gG]) power=30 ;; *[tT]) power=40 ;; esac
  number=${number%[kKmMgGtT]}
  [[ -z $number || $number == *[!0-9]* ]] || printf -v "$1" %d $((10#$number << power >> 20))
}

# plan_memory USER_OPTIONS ARGUMENT...: sets the array memory to the JVM's flags, and pointers to narrow or wide.
plan_memory() {
  local word heap='' initial='' percent=75
  local sets_share=false sets_ram=false sets_start=false sets_collector=false
  pointers=
  set -f
  for word in ${1//[\"\']/}; do
    case $word in
      -Xmx* | -XX:MaxHeapSize=*) read_size heap "$word" ;;
      -Xms* | -XX:InitialHeapSize=* | -XX:MinHeapSize=*) read_size initial "$word" ;;
      -XX:MaxRAM=*) sets_ram=true && read_size ram "$word" ;;
      -XX:MaxRAMPercentage=*) sets_share=true percent=${word#*=} ;;
      -XX:MaxRAMFraction=[1-9] | -XX:MaxRAMFraction=[1-9][0-9]) sets_share=true percent=$((100 / ${word#*=})) ;;
      -XX:MinRAM* | -XX:-UseContainerSupport) sets_ram=true sets_start=true ;;
      -Xmn* | -XX:NewSize=* | -XX:MaxNewSize=* | -XX:NewRatio=* | -XX:OldSize=* | -XX:InitialRAM*) sets_start=true ;;
      -XX:+UseSerialGC | -XX:+UseParallelGC | -XX:+UseG1GC | -XX:+UseShenandoahGC | -XX:+UseEpsilonGC) sets_collector=true ;;
      -XX:+UseZGC) sets_collector=true pointers=wide ;;
      -XX:-UseCompressedOops) pointers=wide ;;
      -XX:+UseCompressedOops) pointers=narrow ;;
      # These may set anything.
      @* | -XX:VMOptionsFile=* | -XX:Flags=* | -XX:+AggressiveHeap) sets_ram=true sets_collector=true ;;
    esac
  done
  set +f
  shift

  memory=()
  # Pointers of 32 bits reach a little under 32 GiB, and Java gives them up at 30 GiB for a heap that it sizes itself.
  local narrow_reach=32256
  if [[ -z $heap ]]; then
    narrow_reach=30000
    $sets_share || memory+=(-XX:MaxRAMPercentage=75)
    percent=${percent%%[!0-9]*}
    # As Java does, leave half of a very small memory to the JVM itself.
    heap=$((ram < 250 ? ram / 2 : ram * 10#0$percent / 100))
    if ((${initial:-0} > heap)); then
      heap=$initial
    elif $is_confined && ! $sets_share && ! $sets_ram; then
      memory+=("-Xmx${heap}m")
    fi
  fi
  # The width is stated, so that the class archive fits even if Java would size the heap a little otherwise.
  if [[ -z $pointers ]] && ((heap > narrow_reach)); then
    pointers=wide
    memory+=(-XX:-UseCompressedOops)
  fi
  pointers=${pointers:-narrow}

  # Huge pages spare a short run most of its page faults. They cost a few MiB, which a tiny heap may not have.
  [[ ! -d /sys/kernel/mm/transparent_hugepage ]] || ((heap < 128)) || memory+=(-XX:+UseTransparentHugePages)

  if $sets_collector; then
    return
  elif [[ " $* " == *" --index"[\ =]* ]]; then
    # An index search holds all its patterns and hits, which are quicker to move on all cores and in a roomy heap.
    memory+=(-XX:+UseParallelGC)
    $sets_start || memory+=(-XX:InitialRAMPercentage=6)
  else
    # A search allocates little, so the simplest collector starts fastest. A small nursery keeps garbage from adding up,
    # but it must not take more than its usual third of the heap.
    local nursery=24
    memory+=(-XX:+UseSerialGC)
    ((ram > 0 || heap > 0)) || heap=$((3 * nursery))
    $sets_start || ((heap < 3 * nursery || ${initial:-$heap} < 3 * nursery)) || memory+=("-XX:NewSize=${nursery}m")
  fi
}
