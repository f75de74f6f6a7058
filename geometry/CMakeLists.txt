find_package(TBB REQUIRED)
set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
set(CGAL_DATA_DIR unused)
find_package(CGAL REQUIRED)

geospanner_add_library(geometry)
target_link_libraries(geospanner_geometry
  PUBLIC geospanner::graph
  PRIVATE TBB::tbb ${MPFR_LIBRARIES} ${GMP_LIBRARIES})
geospanner_compile_together(geospanner_geometry src/greedy src/stretch)
geospanner_compile_together(geospanner_geometry src/bases src/space src)
geospanner_compile_together(geospanner_geometry src/map)

# CGAL is header-only. Its interval arithmetic needs -frounding-math, which would slow other code
# down, so only the files that include CGAL get it.
target_include_directories(geospanner_geometry SYSTEM PRIVATE
  $<TARGET_PROPERTY:CGAL::CGAL,INTERFACE_INCLUDE_DIRECTORIES>)
file(GLOB cgal_sources CONFIGURE_DEPENDS src/cgal/*.cpp)
set_source_files_properties(${cgal_sources} PROPERTIES COMPILE_OPTIONS -frounding-math)

# Nothing reads the floating-point flags, and keeping them right would stop these loops from being
# vectorised. No result changes.
file(GLOB vector_sources CONFIGURE_DEPENDS src/proof/*.cpp)
set_source_files_properties(${vector_sources} PROPERTIES COMPILE_OPTIONS -fno-trapping-math)
