// Writing neighbours as GAL or GWT, for GeoDa, PySAL and spdep.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "geospanner/edge.hpp"
#include "graphs/vertex_names.hpp"
#include "streams/output.hpp"

namespace geospanner::io {

/// Finds vertices by their names as any release wrote them in these formats: as one word, with an
/// underscore for each blank, and in GWT for each # or quote.
class WordFinder {
 public:
  explicit WordFinder(const VertexNames& names) : names_(names) {}

  /// None also if several vertices have that word.
  std::optional<Vertex> find(std::string_view word);

 private:
  const VertexNames& names_;
  std::array<std::optional<VertexNames>, 2> words_;
};

class SpatialWeightsWriter {
 public:
  /// The output's extension picks the format. `layer` and `id_column` tell other programs where
  /// the names come from, and may be empty. Throws Error unless the names, as words, differ.
  SpatialWeightsWriter(Output& output, const VertexNames& names, const std::string& layer,
                       const std::string& id_column);

  /// Lists each edge at both its ends, in the order of the vertices. Returns a note, or nothing.
  std::string write(std::span<const Edge> edges, unsigned threads) const;

  /// For the summary; empty if every name is written as it is.
  std::string note() const;

 private:
  void append_gal(std::string& text, Vertex v, std::span<const Edge> arcs) const;
  void append_gwt(std::string& text, Vertex v, std::span<const Edge> arcs) const;

  Output* output_;
  bool gal_;
  VertexNames words_;
  bool renamed_ = false;
  std::string header_;
};

}  // namespace geospanner::io
