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

std::string as_one_word(std::string_view name) {
  // Python splits at these too.
  constexpr std::string_view wide_blanks[] = {"\u00A0", "\u2009", "\u202F", "\u3000",
                                              byte_order_mark};
  std::string word(name);
  std::ranges::replace_if(
      word, [](unsigned char c) { return c <= ' '; }, '_');
  for (const std::string_view blank : wide_blanks) {
    for (std::size_t at = 0; (at = word.find(blank, at)) != std::string::npos;) {
      word.replace(at, blank.size(), 1, '_');
    }
  }
  return word;
}

VertexNames as_words(const VertexNames& names) {
  if (names.are_numbers()) return names;
  std::vector<std::string> words(names.size());
  for (Vertex v = 0; v < words.size(); ++v) words[v] = as_one_word(names[v]);
  return VertexNames::named(std::move(words));
}

SpatialWeightsWriter::SpatialWeightsWriter(Output& output, const VertexNames& names,
                                           const std::string& layer, const std::string& id_column)
    : output_(&output), gal_(extension_of(output.name()) == "gal"), words_(as_words(names)) {
  const auto or_unknown = [](const std::string& name) {
    return name.empty() ? "Unknown" : as_one_word(name);
  };
  // PySAL takes the short header for GAL only.
  header_ = gal_ && id_column.empty() ? fmt::format("{}\n", names.size())
                                      : fmt::format("0 {} {} {}\n", names.size(), or_unknown(layer),
                                                    or_unknown(id_column));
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
  return renamed_ ? output_->name() + " has an underscore for each blank in a name" : "";
}

void SpatialWeightsWriter::write(std::span<const Edge> edges, unsigned threads) const {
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
  // PySAL's way to keep a vertex without neighbours.
  if (arcs.empty()) text += fmt::format("{0} {0} 0\n", word);
  for (const Edge& arc : arcs) {
    append_number(text.append(word).append(" ").append(words_[arc.v]) += ' ', arc.length);
    text += '\n';
  }
}

}  // namespace geospanner::io
