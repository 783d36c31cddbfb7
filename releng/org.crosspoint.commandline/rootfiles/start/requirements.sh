# What Crosspoint needs of a machine. The start scripts and mvnw read this file, and stop with status 2 and one sentence
# where a need is not met.

fail() {
  printf 'error: %s\n' "$1" >&2
  exit 2
}

# Sets real to the file that a path leads to. It follows links by hand, because older macOS has no "readlink -f".
follow_links() {
  real=$1
  while [ -h "$real" ]; do
    link=$(readlink "$real")
    case $link in
      /*) real=$link ;;
      *) real=${real%/*}/$link ;;
    esac
  done
}

# Sets java to the command, and java_system to its system and processor where its installation states them.
require_java() {
  need='Crosspoint needs Java 17 or later'
  remedy='install it, and put it on the PATH or set JAVA_HOME.'
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "$need, and JAVA_HOME is $JAVA_HOME, which has no bin/java; correct or unset it."
  else
    java=$(command -v java) || fail "$need, and there is no java on the PATH; $remedy"
  fi
  read_java_release
  if [ -z "$java_version" ]; then
    said=$("$java" -version 2>&1 </dev/null) || fail "$need, and '$java -version' fails; $remedy"
    java_version=$(printf '%s\n' "$said" | sed -n 's/^[^ ]* version "\([0-9][^"]*\)".*/\1/p')
  fi
  # Java 8 calls itself 1.8.
  java_feature=${java_version#1.}
  java_feature=${java_feature%%[!0-9]*}
  [ "${java_feature:-17}" -ge 17 ] || fail "$need, and $java is Java $java_feature; $remedy"
}

# Reading the file beside Java is quicker than starting it. A script that chooses among several has no such file.
read_java_release() {
  java_version= java_os= java_arch=
  follow_links "$java"
  if [ -f "${real%/*}/../release" ]; then
    while IFS='="' read -r key _ value _ || [ -n "$key" ]; do
      case $key in
        JAVA_VERSION) java_version=$value ;;
        OS_NAME) java_os=$value ;;
        OS_ARCH) java_arch=$value ;;
      esac
    done <"${real%/*}/../release"
  fi
  java_system=$java_os-$java_arch
}

# Sets platform to the system, toolkit and processor of the workbench that runs here, as in linux/gtk/x86_64.
require_workbench_platform() {
  machine=$(uname)-$(uname -m)
  # A Mac runs programs for either processor, and the workbench must match Java's.
  case $java_system in
    Darwin-?*) machine=$java_system ;;
  esac
  case $machine in
    Linux-x86_64 | Linux-amd64) platform=linux/gtk/x86_64 ;;
    Linux-aarch64 | Linux-arm64) platform=linux/gtk/aarch64 ;;
    Darwin-x86_64 | Darwin-amd64) platform=macosx/cocoa/x86_64 ;;
    Darwin-aarch64 | Darwin-arm64) platform=macosx/cocoa/aarch64 ;;
    MINGW* | MSYS* | CYGWIN*)
      fail "On Windows the workbench starts with crosspoint.cmd, which is in crosspoint-windows-x86_64.zip (see docs/install.md)."
      ;;
    *)
      fail "There is no workbench for $machine, only for Linux and macOS on x86_64 or 64-bit ARM and for Windows on x86_64, but the commands that 'crosspoint --help' lists run here."
      ;;
  esac
}

libraries() {
  PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null
}

has_gtk() {
  libraries | grep -q 'libgtk-3\.so'
}

# Takes the arguments of the start script: none, "open" or "open FILE".
require_workbench() {
  [ $# -le 2 ] || fail "open takes one file: crosspoint open FILE"
  [ $# -lt 2 ] || [ -f "$2" ] || fail "$2: no such file."
  require_workbench_platform
  case $platform in
    linux/*)
      [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] ||
        fail "The workbench needs a display, and DISPLAY is not set. 'crosspoint --help' lists the commands that need none."
      # Only a complete list of the libraries can show that one is missing.
      has_gtk || [ -n "${LD_LIBRARY_PATH:-}" ] || ! libraries | grep -q 'libc\.so' ||
        fail "The workbench needs GTK 3, which is not installed (on Debian and Ubuntu it is libgtk-3-0)."
      ;;
  esac
}

wants_workbench() {
  case "${1-open} ${2:-}" in
    'open -h' | 'open --help') false ;;
    'open '*) true ;;
    *) false ;;
  esac
}
