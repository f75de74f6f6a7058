#include "edges/network_writers.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "geospanner/io/error.hpp"
#include "text/csv_field.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

/// `append_last(text, i)` adds further fields to the row of edge i, and `last` their headings.
template <class AppendLast>
void write_edge_rows(Output& output, const PointFile& points, std::span<const Edge> edges,
                     unsigned threads, char separator, const std::vector<bool>* kept,
                     std::string_view last, const AppendLast& append_last) {
  std::vector<std::string> id_fields(points.ids.size(), std::string(1, separator));
  for (std::size_t i = 0; i < id_fields.size(); ++i) append_csv_field(id_fields[i], points.ids[i]);
  std::string header = id_fields.empty() ? "u,v,length" : "u,v,length,u_id,v_id";
  header.append(kept == nullptr ? "" : ",kept").append(last) += '\n';
  std::replace(header.begin(), header.end(), ',', separator);
  output.write(header);
  output.write_rows(edges.size(), threads,
                    [&](std::size_t begin, std::size_t end, std::string& text) {
                      for (std::size_t i = begin; i < end; ++i) {
                        const Edge& edge = edges[i];
                        append_edge_fields(text, points.number_of(edge.u), points.number_of(edge.v),
                                           edge.length, separator);
                        if (!id_fields.empty())
                          text.append(id_fields[edge.u]).append(id_fields[edge.v]);
                        if (kept != nullptr) (text += separator) += (*kept)[i] ? '1' : '0';
                        append_last(text, i);
                        text += '\n';
                      }
                    });
}

void append_wkt_position(std::string& text, std::span<const double> coordinates) {
  if (text.back() != '(') text += ", ";
  for (std::size_t axis = 0; axis < coordinates.size(); ++axis) {
    if (axis > 0) text += ' ';
    append_number(text, coordinates[axis]);
  }
}

}  // namespace

void append_edge_fields(std::string& text, std::uint64_t u, std::uint64_t v, double length,
                        char separator) {
  char row[3 * max_number_length];
  char* to = row;
  for (const std::uint64_t end : {u, v}) {
    to = write_integer(to, end);
    *to++ = separator;
  }
  text.append(row, write_number(to, length) - row);
}

void write_csv_network(Output& output, const PointFile& points, std::span<const Edge> edges,
                       unsigned threads, char separator, const std::vector<bool>* kept) {
  write_edge_rows(output, points, edges, threads, separator, kept, "",
                  [](std::string&, std::size_t) {});
}

void write_wkt_network(Output& output, const PointFile& points, std::span<const Edge> edges,
                       const EdgeDetails& details, unsigned threads) {
  const auto append_line = [&](std::string& text, std::size_t i) {
    text += points.points.dimension() == 3 ? ",\"LINESTRING Z (" : ",\"LINESTRING (";
    if (details.routes.empty()) {
      for (const Vertex end : {edges[i].u, edges[i].v})
        append_wkt_position(text, points.points[end]);
    } else {
      for (const Position& at : details.routes[i])
        append_wkt_position(text, std::array{at.x, at.y});
    }
    text += ")\"";
  };
  write_edge_rows(output, points, edges, threads, ',', details.kept, ",WKT", append_line);
}

NeighbourOutput::NeighbourOutput(Output& output, const PointFile& points)
    : name_(output.name()),
      writer_(output,
              points.ids.empty() ? VertexNames::consecutive(1, points.file_points)
                                 : VertexNames::named(points.ids),
              points.source.empty() || points.source == "-"
                  ? "points"
                  : std::filesystem::path(points.source).stem().string(),
              points.ids.empty() ? "" : points.id_column) {}

std::string NeighbourOutput::write(const PointFile& points, std::span<const Edge> edges,
                                   unsigned threads) const {
  const auto with = [](const std::string& note, const std::string& other) {
    return note + (note.empty() || other.empty() ? "" : ". ") + other;
  };
  if (!points.ids.empty()) return with(writer_.note(), writer_.write(edges, threads));
  EdgeList numbered(edges.begin(), edges.end());
  for (Edge& edge : numbered)
    edge = {points.number_of(edge.u), points.number_of(edge.v), edge.length};
  return with(
      name_ + " counts the points from 1, so vertex v is v + 1 there; `id` names them instead",
      writer_.write(numbered, threads));
}

}  // namespace geospanner::io
