#include "bindings.hpp"

// NOLINTNEXTLINE(performance-unnecessary-value-param): the signature is nanobind's
NB_MODULE(_core, module) {
  module.attr("version") = GEOSPANNER_VERSION;
  geospanner::python::bind_points(module);
  geospanner::python::bind_graphs(module);
}
