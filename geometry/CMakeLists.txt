find_package(TBB REQUIRED)
set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
set(CGAL_DATA_DIR unused)
find_package(CGAL REQUIRED)

geospanner_add_library(geometry)
target_link_libraries(geospanner_geometry
  PUBLIC geospanner::graph
  PRIVATE TBB::tbb ${MPFR_LIBRARIES} ${GMP_LIBRARIES})
# CGAL is header-only.
target_include_directories(geospanner_geometry SYSTEM PRIVATE
  $<TARGET_PROPERTY:CGAL::CGAL,INTERFACE_INCLUDE_DIRECTORIES> ${MPFR_INCLUDE_DIR})

geospanner_compile_together(geospanner_geometry engine
                            FILES src/greedy/*.cpp src/mst/*.cpp src/stretch/*.cpp)
geospanner_compile_together(geospanner_geometry bases_and_maps LEVEL -O2
                            FILES src/*.cpp src/bases/*.cpp src/map/*.cpp src/reproject/*.cpp
                                  src/space/*.cpp)
# CGAL's interval arithmetic needs -frounding-math, which would slow other code down. With GMP at
# hand it has no use for Boost's numbers, which take long to read.
geospanner_compile_together(geospanner_geometry cgal FILES src/cgal/*.cpp LEVEL -O2
                            OPTIONS -frounding-math -DCGAL_DO_NOT_USE_BOOST_MP)
# Nothing reads the floating-point flags, and keeping them right would stop these loops from being
# vectorised. No result changes.
geospanner_compile_together(geospanner_geometry vector_code FILES src/proof/*/*.cpp
                            OPTIONS -fno-trapping-math)
