geospanner_add_tests(cli_tests test_support)

if(TARGET geospanner-mpi)
  add_dependencies(cli_tests geospanner-mpi)
  target_compile_definitions(cli_tests PRIVATE
    GEOSPANNER_MPI_PROGRAM="$<TARGET_FILE:geospanner-mpi>"
    GEOSPANNER_MPIEXEC="${MPIEXEC_EXECUTABLE}")
endif()

# The README's C++ block is a whole program.
set(readme ${PROJECT_SOURCE_DIR}/README.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${readme})
file(READ ${readme} readme_text)
string(REGEX MATCH "```cpp\n([^`]*)```" readme_block "${readme_text}")
file(CONFIGURE OUTPUT readme_example.cpp CONTENT "@CMAKE_MATCH_1@" @ONLY)
add_executable(readme_example ${CMAKE_CURRENT_BINARY_DIR}/readme_example.cpp)
geospanner_configure(readme_example)
target_link_libraries(readme_example PRIVATE geospanner::geometry)
set_target_properties(readme_example PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
add_test(NAME Manual.TheCodeOfTheReadmeRuns COMMAND readme_example)
