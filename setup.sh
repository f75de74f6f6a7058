#!/usr/bin/env bash
# Installs what is missing, builds geospanner, and runs the demo, the tests or the benchmark.
set -euo pipefail
cd "$(dirname "$0")"

usage() {
  cat <<END
Usage: ./setup.sh COMMAND
  build              leave an optimised build/bin/geospanner
  demo               build it, and run it on the towns of Europe
  test [ARGS]        build and run the tests; ARGS go to ctest, such as -LE slow
  bench [ARGS]       build and run the benchmark of point sets; ARGS go to it, such as --help
  python [ARGS]      build the Python package in build/python, and test it; ARGS go to pytest
  tools              install what that, the checks and the scripts need from PyPI, in build-python/
  install PACKAGE..  install those of these Debian packages that are missing; by default, the tests'
GEOSPANNER_CMAKE_ARGS is passed on to cmake, and CMAKE_BUILD_PARALLEL_LEVEL sets the number of jobs.
END
}

build_packages=(g++ cmake make libboost-dev libcgal-dev libtbb-dev libcli11-dev libfmt-dev
  libfast-float-dev nlohmann-json3-dev liblzf-dev zlib1g-dev libexpat1-dev libgdal-dev libopenmpi-dev
  openmpi-bin)
test_packages=(libgtest-dev libgmock-dev gdal-bin chromium)
bench_packages=(libbenchmark-dev libigraph-dev time)

install_missing() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "Cannot install packages here. If the build fails, install what Debian calls: $*"
    return
  fi
  local package missing=() as_root=(env DEBIAN_FRONTEND=noninteractive)
  for package in "$@"; do
    if [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) != installed ]]; then
      missing+=("$package")
    fi
  done
  if ((${#missing[@]} == 0)); then return; fi
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
      exit 1
    fi
    as_root=(sudo "${as_root[@]}")
  fi
  echo "Installing: ${missing[*]}"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# One job for each core, as far as there are two gigabytes for each.
job_count() {
  local cores fit
  cores=$(getconf _NPROCESSORS_ONLN)
  fit=$(awk '/^MemTotal/ { print int($2 / 2e6 + 0.5) }' /proc/meminfo 2>/dev/null || echo "$cores")
  echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$((fit < 1 ? 1 : fit < cores ? fit : cores))}"
}

configure() {
  local extra
  read -ra extra <<<"${GEOSPANNER_CMAKE_ARGS:-}"
  cmake -S . -B build -DCMAKE_BUILD_TYPE=Release --log-level=WARNING \
    -DGEOSPANNER_BUILD_PYTHON=OFF "$@" ${extra[@]+"${extra[@]}"}
}

compile() {
  cmake --build build --parallel "$(job_count)" "$@"
}

build_program() {
  install_missing "${build_packages[@]}"
  configure -DGEOSPANNER_BUILD_TESTS=OFF -DGEOSPANNER_BUILD_BENCHMARKS=OFF
  compile
}

install_tools() {
  install_missing python3-venv python3-dev
  if cmp -s tests/requirements.txt build-python/requirements.txt; then return; fi
  python3 -m venv build-python
  build-python/bin/pip install --quiet --disable-pip-version-check --no-compile \
    -r tests/requirements.txt
  cp tests/requirements.txt build-python/
}

command=${1:-}
shift || true
case $command in
  build)
    build_program
    ;;
  demo)
    build_program
    build/bin/geospanner build samples/europe.csv -t 1.5 --id name --verify \
      -o build/demo.csv -o build/demo.svg -o build/demo.html
    echo "Open build/demo.html in a browser, and click two towns."
    ;;
  test)
    install_missing "${build_packages[@]}" "${test_packages[@]}"
    configure -DGEOSPANNER_BUILD_TESTS=ON
    compile
    ctest --test-dir build --parallel "$(job_count)" --output-on-failure --no-tests=error "$@"
    ;;
  bench)
    install_missing "${build_packages[@]}" "${bench_packages[@]}"
    configure -DGEOSPANNER_BUILD_BENCHMARKS=ON -DGEOSPANNER_BUILD_TESTS=OFF
    compile
    build/bin/points_bench "$@"
    ;;
  python)
    install_missing "${build_packages[@]}"
    install_tools
    configure -DGEOSPANNER_BUILD_PYTHON=ON -DPython_EXECUTABLE="$PWD/build-python/bin/python"
    compile --target geospanner geospanner_python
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
