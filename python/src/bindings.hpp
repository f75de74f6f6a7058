// The parts of geospanner._core. Its Python callers have checked the types; the libraries check the
// values. _core.pyi names the arguments.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <initializer_list>
#include <stdexcept>
#include <string>

#include "arrays.hpp"
#include "running.hpp"

namespace geospanner::python {

void bind_points(nb::module_& module);
void bind_graphs(nb::module_& module);
void bind_files(nb::module_& module);

/// The one of `values` that to_string calls so.
template <class Value>
Value named(const char* what, const std::string& name, std::initializer_list<Value> values) {
  std::string choices;
  for (const Value value : values) {
    if (to_string(value) == name) return value;
    choices.append(choices.empty() ? "" : ", ").append(to_string(value));
  }
  throw std::invalid_argument("there is no " + std::string(what) + " '" + name + "'; choose from " +
                              choices);
}

inline Metric metric_named(const std::string& name) {
  using enum Metric;
  return named("metric", name, {euclidean, manhattan, chebyshev, sphere});
}

inline Origin origin_of(bool greedy) {
  return greedy ? Origin::greedy : Origin::other;
}

}  // namespace geospanner::python
