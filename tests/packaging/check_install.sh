#!/usr/bin/env bash
# Uses a finished build as another project would, outside the checkout, without compiling it again.
# Usage: tests/packaging/check_install.sh BUILD_FOLDER
set -euo pipefail

build=$(realpath "${1:?give the folder of a finished build}")
# shellcheck source-path=SCRIPTDIR
source "$(dirname "$0")/common.sh"

gis_output=()
if [[ -e $build/lib/geospanner/gis.so ]]; then gis_output=(-o edges.gpkg); fi

echo "The installed program runs its main job."
quietly cmake --install "$build" --prefix "$scratch/prefix"
run_main_job prefix/bin/geospanner "${gis_output[@]}"

echo "The samples build against the installed package, and run."
cp -r prefix/share/doc/geospanner/samples samples
quietly cmake -S samples -B samples/build -DCMAKE_PREFIX_PATH="$scratch/prefix"
quietly cmake --build samples/build --parallel "$(nproc)"
quietly ctest --test-dir samples/build --output-on-failure --no-tests=error
quietly grep '<svg' samples/build/tree.svg
if ((${#gis_output[@]} > 0)); then quietly samples/build/scan_to_picture samples/tree.laz tree.gpkg; fi

echo "Without what geospanner::io needs, the other libraries are still found."
quietly cmake -S samples -B samples/lean -DCMAKE_PREFIX_PATH="$scratch/prefix" -DCMAKE_DISABLE_FIND_PACKAGE_fmt=ON

echo "FetchContent and add_subdirectory give the libraries alone."
configure_user fetches "FetchContent_Declare(geospanner SOURCE_DIR \"$checkout\")
FetchContent_MakeAvailable(geospanner)"
configure_user adds "add_subdirectory(\"$checkout\" geospanner)" -DCMAKE_DISABLE_FIND_PACKAGE_fmt=ON

if ! command -v dpkg-shlibdeps >/dev/null; then
  echo "Skipped: the Debian package, which needs dpkg-dev."
  exit
fi
echo "The Debian package has its dependencies, man page and completion, and its program runs."
quietly cpack --config "$build/CPackConfig.cmake" -B packages
dpkg-deb --field packages/geospanner_*.deb Depends >depends
quietly grep libtbb depends
if ((${#gis_output[@]} > 0)); then quietly grep libgdal depends; fi
dpkg-deb --extract packages/geospanner_*.deb root
quietly zgrep '^\.SS geospanner build' root/usr/share/man/man1/geospanner.1.gz
if [[ -e $build/bin/geospanner-mpi ]]; then
  dpkg-deb --extract packages/geospanner-mpi_*.deb root
  quietly zgrep '^\.SS geospanner-mpi build' root/usr/share/man/man1/geospanner-mpi.1.gz
fi
quietly bash root/usr/share/bash-completion/completions/geospanner
run_main_job root/usr/bin/geospanner "${gis_output[@]}"
