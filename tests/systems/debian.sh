#!/usr/bin/env bash
# Runs the README's two commands on the last commit in a fresh Debian, with warnings as errors. That
# system is made by debootstrap in build-RELEASE/, and kept for the next run. Needs root.
# Usage: tests/systems/debian.sh [RELEASE [CTEST_ARGUMENTS]]     The default is trixie, Debian 13.
set -euo pipefail
cd "$(dirname "$0")/../.."

release=${1:-trixie}
root=$PWD/build-$release
if [[ ! -e $root/etc/debian_version || -e $root/debootstrap ]]; then
  ./setup.sh install debootstrap debian-archive-keyring
  debootstrap --variant=minbase "$release" "$root"
fi
cp /etc/hosts /etc/resolv.conf "$root/etc/"

# Files that have not changed keep their times, and are not compiled again.
mkdir -p "$root/geospanner"
GIT_INDEX_FILE=$root/geospanner.index git --work-tree="$root/geospanner" read-tree -u --reset HEAD

# The mounts end with the command, so the folder is always safe to delete. The caller's compiler
# settings stay outside.
inside() {
  # shellcheck disable=SC2016
  unshare --mount --propagation private bash -ec \
    'for folder in dev proc sys; do mount --rbind "/$folder" "$0/$folder"; done; exec chroot "$0" "$@"' \
    "$root" env -i -C /geospanner HOME=/root PATH=/usr/sbin:/usr/bin LC_ALL=C.UTF-8 \
    ${http_proxy:+"http_proxy=$http_proxy"} GEOSPANNER_CMAKE_ARGS=-DGEOSPANNER_WERROR=ON "$@"
}
inside ./setup.sh demo
inside ./setup.sh test "${@:2}"
