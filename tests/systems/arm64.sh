#!/usr/bin/env bash
# Cross-compiles the libraries for ARM64 in build-arm64/, and runs their quick tests under qemu. One
# of those holds edge lists to the bits that x86-64 gives. Needs Debian.
# Usage: tests/systems/arm64.sh [CTEST_ARGUMENTS]
set -euo pipefail
cd "$(dirname "$0")/../.."

./setup.sh install g++-aarch64-linux-gnu qemu-user cmake make libboost-dev libcgal-dev

# The libraries are unpacked beside the build, so the system needs no second architecture.
root=$PWD/build-arm64/root
if [[ ! -e $root/unpacked ]]; then
  mkdir -p "$root/apt/lists/partial"
  touch "$root/apt/status"
  apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o APT::Sandbox::User=root
    -o "Dir::State=$root/apt" -o "Dir::State::status=$root/apt/status" -o "Dir::Cache=$root/apt")
  "${apt[@]}" update
  "${apt[@]}" install -y --download-only --no-install-recommends \
    libtbb-dev libgmp-dev libmpfr-dev libgtest-dev libgmock-dev
  for package in "$root"/apt/archives/lib{tbb,gmp,mpfr,gtest,gmock}*.deb; do
    dpkg-deb --extract "$package" "$root"
  done
  touch "$root/unpacked"
fi

libraries=$root/usr/lib/aarch64-linux-gnu
cmake -S . -B build-arm64 --log-level=WARNING -DGEOSPANNER_WERROR=ON \
  -DGEOSPANNER_BUILD_CLI=OFF -DGEOSPANNER_INSTALL=OFF \
  -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64 \
  -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++ -DCMAKE_CXX_FLAGS=-Wno-psabi \
  -DCMAKE_PREFIX_PATH="$root/usr" \
  -DCGAL_DIR="$(dirname "$(dpkg -L libcgal-dev | grep /CGALConfig.cmake)")" \
  -DBoost_NO_BOOST_CMAKE=ON \
  -DCMAKE_CROSSCOMPILING_EMULATOR="qemu-aarch64;-cpu;cortex-a72;-L;/usr/aarch64-linux-gnu;-E;LD_LIBRARY_PATH=$libraries"
cmake --build build-arm64 --parallel "$(nproc)"
ctest --test-dir build-arm64 --parallel "$(nproc)" --output-on-failure --no-tests=error -LE slow "$@"
