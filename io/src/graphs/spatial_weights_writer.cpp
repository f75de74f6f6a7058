#include "graphs/spatial_weights_writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include "geospanner/io/error.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/utf8.hpp"

namespace geospanner::io {

namespace {

/// With an underscore for each blank, as in PySAL, and for each of `marks`.
std::string as_one_word(std::string_view name, std::string_view marks = "") {
  // Python splits at these too.
  constexpr std::string_view wide_blanks[] = {
      "\u0085", "\u00A0", "\u1680", "\u2000", "\u2001", "\u2002",       "\u2003",
      "\u2004", "\u2005", "\u2006", "\u2007", "\u2008", "\u2009",       "\u200A",
      "\u2028", "\u2029", "\u202F", "\u205F", "\u3000", byte_order_mark};
  std::string word(name);
  std::ranges::replace_if(
      word,
      [&](char c) {
        return static_cast<unsigned char>(c) <= ' ' || marks.find(c) != std::string_view::npos;
      },
      '_');
  if (std::ranges::all_of(word, is_ascii)) return word;
  for (const std::string_view blank : wide_blanks) {
    for (std::size_t at = 0; (at = word.find(blank, at)) != std::string::npos;) {
      word.replace(at, blank.size(), 1, '_');
    }
  }
  return word;
}

/// spdep reads GWT as a table of R, where these open a comment or a quotation.
constexpr std::string_view marks_of_gwt = "#'\"";

VertexNames as_words(const VertexNames& names, std::string_view marks) {
  if (names.are_numbers()) return names;
  std::vector<std::string> words(names.size());
  for (Vertex v = 0; v < words.size(); ++v) words[v] = as_one_word(names[v], marks);
  return VertexNames::named(std::move(words));
}

}  // namespace

std::optional<Vertex> WordFinder::find(std::string_view word) {
  for (std::size_t i = 0; i < words_.size(); ++i) {
    const std::string_view marks = i == 0 ? "" : marks_of_gwt;
    const VertexNames& words = words_[i] ? *words_[i] : words_[i].emplace(as_words(names_, marks));
    const std::optional<Vertex> vertex = words.find(as_one_word(word, marks));
    if (vertex && !words.is_shared(*vertex)) return vertex;
  }
  return std::nullopt;
}

SpatialWeightsWriter::SpatialWeightsWriter(Output& output, const VertexNames& names,
                                           const std::string& layer, const std::string& id_column)
    : output_(&output),
      gal_(extension_of(output.name()) == "gal"),
      words_(as_words(names, gal_ ? "" : marks_of_gwt)) {
  // PySAL takes the short header for GAL only. Under the key ogc_fid, GeoDa goes by the rows'
  // order.
  header_ = gal_ && id_column.empty()
                ? fmt::format("{}\n", names.size())
                : fmt::format("0 {} {} {}\n", names.size(),
                              layer.empty() ? "Unknown" : as_one_word(layer),
                              id_column.empty() ? "ogc_fid" : as_one_word(id_column));
  if (names.are_numbers()) return;
  for (Vertex v = 0; v < words_.size(); ++v) {
    renamed_ = renamed_ || words_[v] != names[v];
    if (!words_[v].empty() && !words_.is_shared(v)) continue;
    throw Error(fmt::format(
        "{}: this format knows a vertex by one word alone, and {}; give each its own name{}",
        output.name(),
        words_[v].empty() ? "one has no name" : "several would be " + quote(words_[v]),
        id_column.empty() ? "" : ", or drop `id`"));
  }
}

std::string SpatialWeightsWriter::note() const {
  return renamed_ ? output_->name() + " has an underscore for each blank" +
                        (gal_ ? "" : ", # or quote") + " in a name"
                  : "";
}

std::string SpatialWeightsWriter::write(std::span<const Edge> edges, unsigned threads) const {
  // Filling each vertex's arcs from their end leaves its start here.
  std::vector<std::size_t> starts(words_.size() + 1);
  for (const Edge& edge : edges) {
    ++starts[edge.u];
    ++starts[edge.v];
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  EdgeList arcs(2 * edges.size());
  for (std::size_t i = edges.size(); i-- > 0;) {
    arcs[--starts[edges[i].u]] = edges[i];
    arcs[--starts[edges[i].v]] = {edges[i].v, edges[i].u, edges[i].length};
  }
  output_->write(header_);
  output_->write_rows(words_.size(), threads, [&](Vertex begin, Vertex end, std::string& text) {
    for (Vertex v = begin; v < end; ++v) {
      const auto own = std::span(arcs).subspan(starts[v], starts[v + 1] - starts[v]);
      gal_ ? append_gal(text, v, own) : append_gwt(text, v, own);
    }
  });
  std::size_t islands = 0;
  for (Vertex v = 0; !gal_ && v < words_.size(); ++v) islands += starts[v] == starts[v + 1] ? 1 : 0;
  if (islands == 0) return {};
  return fmt::format(
      "{} has no line for the vertices without neighbours ({}), so PySAL leaves them out; .gal "
      "lists them",
      output_->name(), with_commas(islands));
}

void SpatialWeightsWriter::append_gal(std::string& text, Vertex v,
                                      std::span<const Edge> arcs) const {
  append_integer(text.append(words_[v]) += ' ', arcs.size());
  text += '\n';
  for (std::size_t i = 0; i < arcs.size(); ++i) text.append(i > 0 ? " " : "") += words_[arcs[i].v];
  text += '\n';
}

void SpatialWeightsWriter::append_gwt(std::string& text, Vertex v,
                                      std::span<const Edge> arcs) const {
  const std::string word = words_[v];
  for (const Edge& arc : arcs) {
    append_number(text.append(word).append(" ").append(words_[arc.v]) += ' ', arc.length);
    text += '\n';
  }
}

}  // namespace geospanner::io
