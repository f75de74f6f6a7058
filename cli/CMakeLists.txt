option(GEOSPANNER_WITH_MPI "Build geospanner-mpi, if MPI is found" ON)

find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

# All of the program but main, for the tests and the man page to link too.
add_library(geospanner_cli STATIC)
geospanner_configure(geospanner_cli)
geospanner_add_folders(geospanner_cli app commands)
target_include_directories(geospanner_cli PUBLIC .)
target_link_libraries(geospanner_cli PUBLIC geospanner_io_internals
                      PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(geospanner_cli PRIVATE GEOSPANNER_VERSION="${PROJECT_VERSION}")
geospanner_compile_together(geospanner_cli commands LEVEL -Og FILES app/*.cpp commands/*.cpp
                            EXCEPT "/app/(command_line|report).cpp$")
geospanner_compile_together(geospanner_cli flags_and_report LEVEL -O0
                            FILES app/command_line.cpp app/report.cpp)

add_executable(geospanner main.cpp)
geospanner_configure(geospanner)
geospanner_find_libraries_from(geospanner ${CMAKE_INSTALL_FULL_BINDIR})
target_link_libraries(geospanner PRIVATE geospanner_cli)
set_target_properties(geospanner PROPERTIES RUNTIME_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}/bin>)

if(GEOSPANNER_WITH_MPI)
  set(MPI_CXX_SKIP_MPICXX ON)
  find_package(MPI COMPONENTS CXX)
  if(MPI_CXX_FOUND)
    add_subdirectory(mpi)
  endif()
endif()
