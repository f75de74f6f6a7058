#include <fmt/format.h>

#include <bit>
#include <cstdint>

#include "pictures/backdrop.hpp"
#include "pictures/picture.hpp"

namespace geospanner::io {
namespace {

static_assert(std::endian::native == std::endian::little, "the page reads little-endian arrays");

/// viewer/page.html, with its style sheet and scripts in place.
constexpr std::string_view page =
#include "viewer_page.inc"
    ;

std::string base64(std::span<const std::byte> bytes) {
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  text.reserve(bytes.size() / 3 * 4 + 4);
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    std::uint32_t group = 0;
    for (std::size_t i = at; i < at + 3; ++i) {
      group = group << 8 | (i < bytes.size() ? std::to_integer<std::uint32_t>(bytes[i]) : 0);
    }
    for (std::size_t i = 0; i < 4; ++i) {
      text += at + i <= bytes.size() ? digits[group >> (18 - 6 * i) & 63] : '=';
    }
  }
  return text;
}

/// In base 64, numbers stay exact and no name can be taken for markup.
template <class Array>
void write_array(Output& output, std::string_view name, const Array& array) {
  output.write(fmt::format("<script type=\"text/plain\" id=\"data-{}\">", name));
  output.write(base64(std::as_bytes(std::span(array))));
  output.write("</script>\n");
}

void write_ids(Output& output, const std::vector<std::string>& ids) {
  std::string text;
  std::vector<std::uint32_t> ends;
  for (const std::string& id : ids) {
    text += id;
    ends.push_back(static_cast<std::uint32_t>(text.size()));
  }
  write_array(output, "ids", text);
  write_array(output, "id-ends", ends);
}

/// Lines as the class Paths of the page takes them.
class PathArrays {
 public:
  void add(const Line& line) {
    positions_.insert(positions_.end(), line.begin(), line.end());
    ends_.push_back(static_cast<std::uint32_t>(positions_.size()));
  }

  void write(Output& output, const std::string& name) const {
    write_array(output, name, positions_);
    write_array(output, name + "-ends", ends_);
  }

 private:
  Line positions_;
  std::vector<std::uint32_t> ends_;
};

void write_map(Output& output, const Map& map, bool on_globe) {
  for (const auto* polygons : {&map.within, &map.avoid}) {
    PathArrays rings;
    for (const Polygon& polygon : *polygons) {
      for (const Line& ring : wound_rings(polygon, on_globe)) rings.add(ring);
    }
    rings.write(output, polygons == &map.within ? "within" : "avoid");
  }
  PathArrays lines;
  for (const Line& line : map.along) lines.add(line);
  lines.write(output, "along");
}

/// Straight edges need neither routes nor lengths. The others list them in the order of their ends.
void write_edges(Output& output, const Picture& picture, const std::vector<bool>& marks) {
  PathArrays routes;
  std::vector<double> lengths;
  for (const bool marked : {false, true}) {
    std::vector<Vertex> ends;
    for (std::size_t i = 0; i < picture.edges.size(); ++i) {
      if (marks[i] != marked) continue;
      ends.insert(ends.end(), {picture.edges[i].u, picture.edges[i].v});
      if (picture.details.routes.empty()) continue;
      routes.add(picture.details.routes[i]);
      lengths.push_back(picture.edges[i].length);
    }
    write_array(output, marked ? "tree" : "others", ends);
  }
  routes.write(output, "routes");
  write_array(output, "lengths", lengths);
}

/// On a map, the page cannot find the direct route itself, so it is given that of the worst pair.
void write_worst_pair(Output& output, const Picture& picture) {
  std::vector<Vertex> ends;
  std::vector<double> length;
  PathArrays route;
  if (picture.stretch != nullptr && picture.stretch->worst_pair) {
    const Edge& worst = *picture.stretch->worst_pair;
    ends = {worst.u, worst.v};
    length = {worst.length};
    if (!picture.direct_route.empty()) route.add(picture.direct_route);
  }
  write_array(output, "worst-pair", ends);
  write_array(output, "worst-length", length);
  route.write(output, "worst-route");
}

std::string legend_items(const Picture& picture, const Colouring& colouring) {
  std::string items;
  const auto add = [&](const char* style, const std::string& text) {
    items += fmt::format("<li class=\"{}\">{}</li>", style, escape_markup(text));
  };
  if (!colouring.marked.legend.empty()) add("tree", colouring.marked.legend);
  add("others", colouring.others.legend);
  if (picture.map != nullptr) {
    for (const auto& [style, legend] : legend_of(*picture.map)) add(style, legend);
  }
  return items;
}

void write_data(Output& output, const Picture& picture, const std::vector<bool>& marks) {
  const PointSet& points = picture.file.points;
  output.write(fmt::format(
      "<div hidden id=\"data\" data-metric=\"{}\" data-dimension=\"{}\" data-radius=\"{}\" "
      "data-first-number=\"{}\" data-junctions=\"{}\"></div>\n",
      to_string(points.metric()), points.dimension(), earth_radius, picture.first_number,
      picture.junctions));
  write_array(output, "coordinates", points.coordinates());
  write_array(output, "numbers", picture.file.numbers);
  write_ids(output, picture.file.ids);
  write_edges(output, picture, marks);
  write_worst_pair(output, picture);
  const Map none;
  write_map(output, picture.map == nullptr ? none : *picture.map,
            points.metric() == Metric::sphere);
}

}  // namespace

void write_html(Output& output, const Picture& picture) {
  const Colouring colouring = colouring_of(picture);
  // Only the page is searched for "{{name}}", never the text that takes its place.
  std::string_view rest = page;
  for (std::size_t open = rest.find("{{"); open != std::string_view::npos; open = rest.find("{{")) {
    const std::size_t close = rest.find("}}", open);
    const std::string_view name = rest.substr(open + 2, close - open - 2);
    output.write(rest.substr(0, open));
    if (name == "title") output.write(escape_markup(picture.title));
    if (name == "caption") output.write(escape_markup(picture.caption));
    if (name == "summary") output.write(escape_markup(picture.summary));
    if (name == "legend") output.write(legend_items(picture, colouring));
    if (name == "data") write_data(output, picture, colouring.marks);
    rest.remove_prefix(close + 2);
  }
  output.write(rest);
}

}  // namespace geospanner::io
