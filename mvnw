#!/bin/sh
# Runs the Maven that Tycho needs. Any installed Maven fetches it once, through the user's own settings.
set -eu
. "$(dirname "$0")/releng/org.crosspoint.commandline/rootfiles/start/requirements.sh"
require_java

version=3.9.16
cache=${XDG_CACHE_HOME:-$HOME/.cache}/crosspoint
maven=$cache/apache-maven-$version/bin/mvn

fetch_maven() {
  command -v mvn >/dev/null || fail "The build needs Maven (any version from 3.6) on the PATH."
  mkdir -p "$cache"
  staging=$(mktemp -d "$cache/staging.XXXXXX")
  (cd "$staging" &&
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      -Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin -DoutputDirectory=. &&
    tar -xzf ./*.tar.gz) >&2
  # The move fails when a concurrent run was first, which is as good.
  mv "$staging/apache-maven-$version" "$cache/" 2>/dev/null || [ -x "$maven" ]
  rm -rf "$staging"
}

runs_workbench_tests() {
  case " $* " in
    *' verify '* | *' install '* | *' integration-test '* | *' deploy '*) [ "$(uname)" = Linux ] ;;
    *) false ;;
  esac
}

[ -x "$maven" ] || fetch_maven

# The workbench tests get a display of their own where Xvfb is installed. Without DISPLAY the build skips them.
if runs_workbench_tests "$@"; then
  if has_gtk && command -v xvfb-run >/dev/null && command -v xauth >/dev/null; then
    GDK_BACKEND=x11 exec xvfb-run -a -s '-screen 0 1600x1000x24' "$maven" "$@"
  fi
  if ! has_gtk || [ -z "${DISPLAY:-}" ]; then
    unset DISPLAY
  fi
fi
exec "$maven" "$@"
