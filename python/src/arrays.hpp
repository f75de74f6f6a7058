// From NumPy's arrays to the libraries' plain values, and back. All of this needs the GIL.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "geospanner/checks.hpp"
#include "geospanner/graph.hpp"
#include "geospanner/map.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner::python {

namespace nb = nanobind;

template <class Number, class Shape>
using ArrayIn = nb::ndarray<const Number, Shape, nb::c_contig, nb::device::cpu>;

using TableIn = ArrayIn<double, nb::ndim<2>>;
using LineIn = ArrayIn<double, nb::shape<-1, 2>>;
using VerticesIn = ArrayIn<std::int64_t, nb::ndim<1>>;
using PairsIn = ArrayIn<std::int64_t, nb::shape<-1, 2>>;
/// Each is its outer ring and then its holes.
using PolygonsIn = std::vector<std::vector<LineIn>>;
/// Ends and lengths.
using EdgesIn = std::pair<PairsIn, ArrayIn<double, nb::ndim<1>>>;

/// These throw std::invalid_argument for a number that no vertex can have.
Vertex to_vertex(std::int64_t number);
std::vector<Vertex> to_vertices(const VerticesIn& numbers);
EdgeList to_edges(const EdgesIn& edges);

std::vector<Line> to_lines(const std::vector<LineIn>& lines);
std::vector<Polygon> to_polygons(const PolygonsIn& polygons);
std::vector<double> to_values(const TableIn& table);

/// An array that owns `values`, with that many columns; 0 gives it one axis.
template <class Number>
nb::object array_of(std::vector<Number> values, std::size_t columns = 0) {
  // NumPy must have an address even for no values.
  values.reserve(1);
  auto* const held = new std::vector<Number>(std::move(values));
  const nb::capsule owner(
      held, [](void* vector) noexcept { delete static_cast<std::vector<Number>*>(vector); });
  const std::size_t shape[] = {held->size() / (columns == 0 ? 1 : columns), columns};
  return nb::cast(nb::ndarray<nb::numpy, Number>(held->data(), columns == 0 ? 1 : 2, shape, owner));
}

/// As int64. The largest value of the type, which stands for none, becomes -1.
template <class Index>
nb::object indices_of(const std::vector<Index>& indices) {
  std::vector<std::int64_t> wide;
  wide.reserve(indices.size());
  for (const Index index : indices)
    wide.push_back(index == Index(-1) ? -1 : static_cast<std::int64_t>(index));
  return array_of(std::move(wide));
}

nb::object to_python(const PointSet& points);
nb::object to_python(std::span<const Edge> edges);
nb::object to_python(const std::vector<Line>& lines);
nb::object to_python(const std::vector<Polygon>& polygons);

/// Bytes that are not UTF-8 become U+FFFD.
nb::object text_of(std::string_view text);
nb::object to_python(const std::vector<std::string>& texts);

/// As the classes of geospanner.results.
nb::object to_python(const Stretch& stretch);
nb::object to_python(const Assessment& assessment);

}  // namespace geospanner::python
