#include "pictures/field_svg.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "pictures/svg_map.hpp"
#include "pictures/svg_sheet.hpp"

namespace geospanner::io {
namespace {

/// One more, which is grey, stands for an infinite length.
constexpr std::size_t shades = 24;
constexpr std::size_t most_points_with_edges = 20'000;

/// From bright to dark, so that the scale also reads in grey.
std::string scale_colour(std::size_t shade) {
  constexpr std::array<std::array<double, 3>, 5> stops = {
      {{255, 245, 170}, {255, 170, 60}, {235, 80, 110}, {150, 70, 200}, {50, 90, 215}}};
  const double place = (static_cast<double>(shade) + 0.5) / shades * (stops.size() - 1);
  const auto stop = static_cast<std::size_t>(place);
  const auto channel = [&](std::size_t k) {
    return std::lround(
        std::lerp(stops[stop][k], stops[stop + 1][k], place - static_cast<double>(stop)));
  };
  return fmt::format("#{:02x}{:02x}{:02x}", channel(0), channel(1), channel(2));
}

/// Steps of the golden angle keep groups that follow each other apart.
std::string group_colour(std::size_t shade) {
  return fmt::format("hsl({},80%,{}%)", (200 + shade * 275 / 2) % 360, shade % 2 == 0 ? 60 : 72);
}

Box box_of_points(const PointSet& points, const Projection& projection) {
  Box box;
  for (Vertex v = 0; v < points.size(); ++v) box.add(projection(v));
  return box;
}

class FieldDrawing {
 public:
  FieldDrawing(Output& output, const FieldPicture& picture)
      : output_(output),
        picture_(picture),
        points_(picture.file.points),
        field_(picture.fields.back()),
        projection_(points_, picture.map),
        sheet_(box_of_points(points_, projection_), projection_) {
    for (const double value : field_.values) {
      if (std::isfinite(value)) largest_ = std::max(largest_, value);
    }
  }

  void write() {
    sheet_.open(output_, picture_.title, projection_, grain);
    if (picture_.map != nullptr) draw_map(output_, *picture_.map, projection_, sheet_);
    const double dot = std::clamp(500 / std::sqrt(1.0 + points_.size()), 1.4, 7.0);
    if (points_.size() <= most_points_with_edges) draw_edges(dot / 4);
    draw_points(dot);
    for (const Vertex v : picture_.marked) {
      const Spot pixel = sheet_.frame(projection_(v));
      output_.write(fmt::format("<circle class=\"source\" cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"7\"/>\n",
                                pixel.x, pixel.y));
    }
    if (is_length()) draw_scale();
    Sheet::close(output_, picture_.title, picture_.caption);
  }

 private:
  static constexpr int grain = 4;

  bool is_length() const { return field_.kind == PointField::Kind::length; }

  std::size_t shade_of(double value) const {
    if (!is_length()) return static_cast<std::size_t>(value) % shades;
    if (std::isinf(value)) return shades;
    return value < largest_ ? static_cast<std::size_t>(value / largest_ * shades)
           : largest_ > 0   ? shades - 1
                            : 0;
  }

  std::string colour_of(std::size_t shade) const {
    return shade == shades ? "#4a5568" : is_length() ? scale_colour(shade) : group_colour(shade);
  }

  void draw_edges(double width) {
    PathGroup group(output_, sheet_.frame, "beneath", width, grain);
    for (std::size_t i = 0; i < picture_.edges.size(); ++i) {
      const Edge& edge = picture_.edges[i];
      const auto strokes = picture_.routes.empty() ? projection_.line(edge.u, edge.v)
                                                   : projection_.line(picture_.routes[i]);
      for (const Stroke& stroke : strokes) group.add(stroke);
    }
    group.close();
  }

  /// The far ones first: where a cloud hides itself, the points nearer to a source show.
  void draw_points(double width) {
    std::vector<std::vector<Vertex>> by_shade(shades + 1);
    for (Vertex v = 0; v < points_.size(); ++v) by_shade[shade_of(field_.values[v])].push_back(v);
    for (std::size_t shade = shades + 1; shade-- > 0;) {
      if (by_shade[shade].empty()) continue;
      output_.write(fmt::format("<g stroke=\"{}\">\n", colour_of(shade)));
      PathGroup dots(output_, sheet_.frame, "shaded", width, grain);
      for (const Vertex v : by_shade[shade]) dots.add({projection_(v)});
      dots.close();
      output_.write("</g>\n");
    }
  }

  void draw_scale() {
    constexpr double step = 12;
    const double y = sheet_.height - 26;
    const auto swatch = [&](double x, std::size_t shade) {
      output_.write(
          fmt::format("<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"12\" fill=\"{}\"/>\n", x,
                      y - 11, step, colour_of(shade)));
    };
    const double left = Sheet::margin + 16;
    Sheet::draw_text(output_, "legend", {Sheet::margin, y}, "0");
    for (std::size_t shade = 0; shade < shades; ++shade)
      swatch(left + step * static_cast<double>(shade), shade);
    const PointFile& file = picture_.file;
    const std::string unit = projection_.shows_globe() ? " metres"
                             : file.unit               ? " " + file.unit->name
                                                       : "";
    Sheet::draw_text(output_, "legend", {left + step * shades + 8, y},
                     fmt::format("{:.{}f}{}", largest_, decimals(), unit));
    if (std::ranges::none_of(field_.values, [](double value) { return std::isinf(value); })) return;
    swatch(Sheet::width / 2 + 100, shades);
    Sheet::draw_text(output_, "legend", {Sheet::width / 2 + 120, y}, "not reached");
  }

  /// For three significant digits.
  int decimals() const {
    return largest_ > 0 ? std::max(0, 2 - static_cast<int>(std::floor(std::log10(largest_)))) : 0;
  }

  Output& output_;
  const FieldPicture& picture_;
  const PointSet& points_;
  const PointField& field_;
  Projection projection_;
  Sheet sheet_;
  double largest_ = 0;
};

}  // namespace

void write_field_svg(Output& output, const FieldPicture& picture) {
  FieldDrawing(output, picture).write();
}

}  // namespace geospanner::io
