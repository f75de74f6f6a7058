#include "graphs/graph_writer.hpp"

#include <fmt/format.h>

#include "geospanner/io/error.hpp"
#include "graphs/graph_readers.hpp"
#include "streams/output_set.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "validate.hpp"

namespace geospanner::io {
namespace {

constexpr std::string_view graphml_head = R"(<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="weight" for="edge" attr.name="weight" attr.type="double"/>
<graph edgedefault="undirected">
)";

bool is_control(char c) {
  return static_cast<unsigned char>(c) < ' ';
}

/// For a comment: blanks at either end and line ends would be lost.
std::string percent_escaped(std::string_view name) {
  std::string text;
  for (std::size_t i = 0; i < name.size(); ++i) {
    const char c = name[i];
    const bool outer_blank = c == ' ' && (i == 0 || i + 1 == name.size());
    if (c == '%' || is_control(c) || outer_blank) {
      text += fmt::format("%{:02X}", static_cast<int>(c));
    } else {
      text += c;
    }
  }
  return text;
}

/// XML cannot hold most control codes at all, and names must stay distinct.
void append_xml_attribute(std::string& text, std::string_view name) {
  for (std::size_t i = 0; i < name.size(); ++i) {
    const char c = name[i];
    const std::string_view sequence = name.substr(i, 3);
    if (std::string_view("<>&\"\t\n\r").find(c) != std::string_view::npos) {
      text += fmt::format("&#{};", static_cast<int>(c));
    } else if (is_control(c)) {
      text += fmt::format("%{:02X}", static_cast<int>(c));
    } else if (sequence == "\uFFFE" || sequence == "\uFFFF") {
      text += sequence == "\uFFFE" ? "%EF%BF%BE" : "%EF%BF%BF";
      i += 2;
    } else {
      text += c;
    }
  }
}

void append_dot_string(std::string& text, std::string_view name) {
  text += '"';
  for (const char c : name) {
    if (c == '"' || c == '\\') text += '\\';
    text += c;
  }
  text += '"';
}

}  // namespace

GraphWriter::GraphWriter(Output& output, unsigned threads)
    : output_(&output), threads_(threads), format_(format_of(output.name())) {}

GraphWriter::Format GraphWriter::format_of(const std::string& path) {
  const std::string extension = output_extension(path);
  if (extension.empty() || extension == "csv") return Format::csv;
  if (extension == "mtx") return Format::matrix_market;
  if (extension == "graphml") return Format::graphml;
  if (extension == "dot" || extension == "gv") return Format::dot;
  if (extension == "gal" || extension == "gwt") return Format::spatial_weights;
  throw Error(fmt::format("{}: a graph cannot be written as {}; end the name in {}", path,
                          quote(extension), graph_extensions));
}

std::string GraphWriter::begin(const VertexNames& names, std::size_t edges) {
  names_ = &names;
  if (format_ == Format::matrix_market) return begin_matrix(edges);
  if (format_ == Format::spatial_weights)
    return neighbours_.emplace(*output_, names, "", "").note();
  if (format_ == Format::csv) {
    output_->write("u,v,length\n");
  } else {
    output_->write(format_ == Format::dot ? "graph spanner {\n" : graphml_head);
    write_vertices();
  }
  return {};
}

std::string GraphWriter::begin_matrix(std::size_t edges) {
  const VertexNames& names = *names_;
  output_->write("%%MatrixMarket matrix coordinate real symmetric\n");
  std::size_t rows = names.size();
  const auto last = static_cast<Vertex>(rows - 1);
  rows_are_numbers_ =
      rows > 0 && names.are_numbers() && names.number(0) >= 0 && names.number(last) < max_vertices;
  std::string note;
  if (rows_are_numbers_) {
    row_shift_ = names.number(0) == 0 ? 1 : 0;
    rows = names.number(last) + row_shift_;
    if (row_shift_ == 1) {
      output_->write(fmt::format("{}0\n", first_vertex_comment));
      note = output_->name() + " counts rows from 1, so vertex v is row v + 1";
    }
  } else if (rows > 0) {
    write_vertices();
    note = output_->name() + " numbers the vertices from 1, and lists their names in comments";
  }
  output_->write(fmt::format("{0} {0} {1}\n", rows, edges));
  return note;
}

void GraphWriter::write_vertices() {
  output_->write_rows(names_->size(), threads_, [&](Vertex begin, Vertex end, std::string& text) {
    for (Vertex v = begin; v < end; ++v) {
      if (format_ == Format::matrix_market) {
        text.append(vertex_name_comment).append(percent_escaped((*names_)[v])) += '\n';
        continue;
      }
      text += format_ == Format::dot ? "  " : "<node id=\"";
      append_vertex(text, v);
      text += format_ == Format::dot ? ";\n" : "\"/>\n";
    }
  });
}

void GraphWriter::append_vertex(std::string& text, Vertex v) const {
  if (format_ == Format::matrix_market) {
    append_integer(text, rows_are_numbers_ ? names_->number(v) + row_shift_ : v + 1);
  } else if (format_ == Format::csv || names_->are_numbers()) {
    names_->append_csv(text, v);
  } else if (format_ == Format::dot) {
    append_dot_string(text, (*names_)[v]);
  } else {
    append_xml_attribute(text, (*names_)[v]);
  }
}

void GraphWriter::append_edge(std::string& text, const Edge& edge) const {
  // What stands before, between and after the two ends and the length, for each Format.
  static constexpr std::string_view frames[][4] = {
      {"", ",", ",", "\n"},
      {"", " ", " ", "\n"},
      {"<edge source=\"", "\" target=\"", R"("><data key="weight">)", "</data></edge>\n"},
      {"  ", " -- ", " [len=\"", "\"];\n"},
  };
  const auto& frame = frames[static_cast<int>(format_)];
  // A symmetric matrix lists what lies below its diagonal.
  const bool swapped = format_ == Format::matrix_market && edge.u < edge.v;
  append_vertex(text += frame[0], swapped ? edge.v : edge.u);
  append_vertex(text += frame[1], swapped ? edge.u : edge.v);
  append_number(text += frame[2], edge.length);
  text += frame[3];
}

void GraphWriter::write(std::span<const Edge> edges) {
  if (neighbours_) {
    held_.insert(held_.end(), edges.begin(), edges.end());
    return;
  }
  output_->write_rows(edges.size(), threads_,
                      [&](std::size_t begin, std::size_t end, std::string& text) {
                        for (std::size_t i = begin; i < end; ++i) append_edge(text, edges[i]);
                      });
}

std::string GraphWriter::end() {
  if (format_ == Format::graphml) output_->write("</graph>\n</graphml>\n");
  if (format_ == Format::dot) output_->write("}\n");
  return neighbours_ ? neighbours_->write(held_, threads_) : "";
}

std::vector<std::string> write_graph(const std::string& path, const VertexNames& names,
                                     std::span<const Edge> edges, const Execution& execution) {
  geospanner::detail::require_graph(names.size(), edges);
  OutputSet outputs({}, execution);
  GraphWriter writer(outputs.add(path), execution.threads);
  std::vector notes{writer.begin(names, edges.size())};
  writer.write(edges);
  notes.push_back(writer.end());
  outputs.commit();
  std::erase(notes, "");
  return notes;
}

}  // namespace geospanner::io
