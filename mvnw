#!/bin/sh
# Runs the Maven that Tycho needs. Any installed Maven fetches it once, through the user's own settings.
set -eu
version=3.9.16
cache=${XDG_CACHE_HOME:-$HOME/.cache}/crosspoint
home=$cache/apache-maven-$version

if [ ! -d "$home" ]; then
  mkdir -p "$cache"
  staging=$(mktemp -d "$cache/staging.XXXXXX")
  (cd "$staging" &&
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      -Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin -DoutputDirectory=. &&
    tar -xzf ./*.tar.gz) >&2
  mv "$staging/apache-maven-$version" "$home"
  rm -rf "$staging"
fi
exec "$home/bin/mvn" "$@"
