# Many of these also run the program, so they and its tests share a harness.
add_library(test_support STATIC)
geospanner_configure(test_support)
geospanner_add_folders(test_support support)
target_compile_options(test_support PRIVATE -O0)
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC geospanner_cli GTest::gtest)
add_dependencies(test_support geospanner)
target_compile_definitions(test_support PUBLIC
  GEOSPANNER_PROGRAM="$<TARGET_FILE:geospanner>"
  GEOSPANNER_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  $<$<TARGET_EXISTS:geospanner_gis>:GEOSPANNER_HAS_GDAL>)

geospanner_add_tests(io_tests test_support)
get_target_property(sources io_tests SOURCES)
list(FILTER sources EXCLUDE REGEX "/tests/io/support/")
set_target_properties(io_tests PROPERTIES SOURCES "${sources}")
