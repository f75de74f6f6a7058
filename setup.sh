#!/usr/bin/env bash
# Installs what is missing, builds geospanner, and runs the demo, the tests or the benchmark.
set -euo pipefail
caller=$PWD
cd "$(dirname "$0")"

usage() {
  cat <<END
Usage: ./setup.sh COMMAND
  demo               build build/bin/geospanner alone, and run it on the towns of Europe
  build              build it with its GIS formats, and build/bin/geospanner-mpi
  path [PREFIX]      build both, and install them in PREFIX/bin; by default in /usr/local/bin
  test [ARGS]        build and run the tests; ARGS go to ctest, such as -LE slow
  bench [ARGS]       build and run the benchmark of point sets; ARGS go to it, such as --help
  python [ARGS]      build the Python package in build/python, and test it; ARGS go to pytest
  tools              install what that, the checks and the scripts need from PyPI, in build-python/
  install PACKAGE..  install those of these Debian packages that are missing; by default, the tests'
GEOSPANNER_CMAKE_ARGS is passed on to cmake, and CMAKE_BUILD_PARALLEL_LEVEL sets the number of jobs.
What apt, cmake and the compiler say goes to build/setup.log.
END
}

demo_packages=(g++ cmake make libboost-dev libcgal-dev libtbb-dev libcli11-dev libfmt-dev
  libfast-float-dev nlohmann-json3-dev liblzf-dev zlib1g-dev libexpat1-dev)
build_packages=("${demo_packages[@]}" libgdal-dev libopenmpi-dev openmpi-bin)
test_packages=(libgtest-dev libgmock-dev gdal-bin chromium)
bench_packages=(libbenchmark-dev libigraph-dev time)

log=build/setup.log

# On a terminal, all steps share one line, which "" clears. Elsewhere nothing is shown.
show_progress() {
  if [[ -t 2 ]]; then printf '\r\033[K%s' "$1" >&2; fi
}

# Takes the share that is done from the lines of Make or Ninja.
follow_progress() {
  local line by_make='^\[ *([0-9]+)%\]' by_ninja='^\[([0-9]+)/([1-9][0-9]*)\]'
  while IFS= read -r line; do
    if [[ $line =~ $by_make ]]; then
      show_progress "$1: ${BASH_REMATCH[1]}%"
    elif [[ $line =~ $by_ninja ]]; then
      show_progress "$1: $((100 * BASH_REMATCH[1] / BASH_REMATCH[2]))%"
    fi
  done
}

# step TITLE COMMAND... keeps the command's output in the log, and shows its end if it fails.
step() {
  mkdir -p build
  echo "== ${*:2}" >>"$log"
  show_progress "$1"
  if "${@:2}" 2>&1 | tee -a "$log" | follow_progress "$1"; then
    show_progress ""
    return
  fi
  show_progress ""
  tac "$log" | sed '/^== /q' | tac | tail -n 100 >&2 || true
  echo "$1 failed. The whole log is $PWD/$log" >&2
  exit 1
}

# Sets as_root to what has to precede the command $*, and has sudo ask for its password now.
become_root() {
  as_root=(env)
  if ((EUID == 0)); then return; fi
  if ! command -v sudo >/dev/null; then
    echo "There is no sudo. As root, run: $*" >&2
    exit 1
  fi
  as_root=(sudo env)
  echo "This needs sudo: $*"
  sudo true
}

install_missing() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "Cannot install packages here. If the build fails, install what Debian calls: $*"
    return
  fi
  local package missing=()
  for package in "$@"; do
    if [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) != installed ]]; then
      missing+=("$package")
    fi
  done
  if ((${#missing[@]} == 0)); then return; fi
  become_root apt-get install "${missing[@]}"
  local apt=("${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get -y -q)
  step "Installing packages" "${apt[@]}" update
  step "Installing packages" "${apt[@]}" install --no-install-recommends "${missing[@]}"
}

# One job for each core, as far as there are two gigabytes for each.
job_count() {
  local cores fit
  cores=$(getconf _NPROCESSORS_ONLN)
  fit=$(awk '/^MemTotal/ { print int($2 / 2e6 + 0.5) }' /proc/meminfo 2>/dev/null || echo "$cores")
  echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$((fit < 1 ? 1 : fit < cores ? fit : cores))}"
}

# The presets share one folder, so what one has compiled with the same flags serves the others.
configure() {
  local extra
  read -ra extra <<<"${GEOSPANNER_CMAKE_ARGS:-}"
  step Configuring cmake --preset "$@" ${extra[@]+"${extra[@]}"}
}

compile() {
  if [[ ! -t 2 && ! -e build/bin/geospanner ]]; then echo "Compiling; $log has the progress."; fi
  step Compiling cmake --build build --parallel "$(job_count)" "$@"
}

build_programs() {
  install_missing "${build_packages[@]}"
  configure programs
  compile
}

install_programs() {
  local part nearest=$1 as_root=(env)
  while [[ ! -e $nearest ]]; do nearest=$(dirname "$nearest"); done
  if [[ ! -w $nearest ]]; then become_root cmake --install "$PWD/build" --prefix "$1"; fi
  for part in program mpi; do
    step Installing "${as_root[@]}" cmake --install build --prefix "$1" --component "$part"
  done
  echo "Installed $1/bin/geospanner."
  if [[ :$PATH: != *":$1/bin:"* ]]; then
    echo "That folder is not on the PATH yet. Add this to ~/.profile: export PATH=\"$1/bin:\$PATH\""
  fi
}

install_tools() {
  install_missing python3-venv python3-dev
  if cmp -s tests/requirements.txt build-python/requirements.txt; then return; fi
  step "Installing tools" python3 -m venv build-python
  step "Installing tools" build-python/bin/pip install --no-compile -r tests/requirements.txt
  cp tests/requirements.txt build-python/
}

command=${1:-}
shift || true
case $command in
  demo)
    install_missing "${demo_packages[@]}"
    # A program that has its GIS formats keeps them.
    if [[ -e build/lib/geospanner/gis.so ]]; then configure programs; else configure demo; fi
    compile --target geospanner
    build/bin/geospanner build samples/europe.csv -t 1.5 --id name --verify \
      -o build/demo.csv -o build/demo.svg -o build/demo.html
    echo "Open build/demo.html in a browser, and click two towns."
    ;;
  build)
    build_programs
    ;;
  path)
    prefix=${1:-/usr/local}
    if [[ $prefix != /* ]]; then prefix=$caller/$prefix; fi
    build_programs
    install_programs "${prefix%/}"
    ;;
  test)
    install_missing "${build_packages[@]}" "${test_packages[@]}"
    configure tests
    compile
    ctest --preset tests --parallel "$(job_count)" "$@"
    ;;
  bench)
    install_missing "${build_packages[@]}" "${bench_packages[@]}"
    configure programs -DGEOSPANNER_BUILD_BENCHMARKS=ON
    compile
    build/bin/points_bench "$@"
    ;;
  python)
    install_missing "${build_packages[@]}"
    install_tools
    configure programs -DGEOSPANNER_BUILD_PYTHON=ON -DPython_EXECUTABLE="$PWD/build-python/bin/python"
    compile --target geospanner geospanner_python library_user
    export PYTHONPATH=$PWD/build/python
    build-python/bin/pytest --quiet "$@"
    build-python/bin/mypy --strict python/geospanner
    ;;
  tools)
    install_tools
    ;;
  install)
    if (($# == 0)); then set -- "${build_packages[@]}" "${test_packages[@]}"; fi
    install_missing "$@"
    ;;
  -h | --help)
    usage
    ;;
  *)
    usage >&2
    exit 2
    ;;
esac
