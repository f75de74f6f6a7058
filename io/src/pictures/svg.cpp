#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <set>

#include "pictures/backdrop.hpp"
#include "pictures/picture.hpp"
#include "pictures/projection.hpp"
#include "pictures/svg_map.hpp"
#include "pictures/svg_path.hpp"
#include "pictures/svg_sheet.hpp"

namespace geospanner::io {
namespace {

// In pixels.
constexpr double legend_row = 24;
constexpr double lens_radius = 104;
/// A detour narrower than this is shown again under a lens.
constexpr double small_detour = 70;
/// Roughly, in a point's name.
constexpr double letter_width = 7;
constexpr double letter_height = 12;

/// In pixels. Routes are drawn no finer.
constexpr double route_detail = 0.3;

/// Up to this many points are labelled.
constexpr std::size_t few_points = 40;

/// The routes of the edges on the worst path: of parallel edges, that of the shortest.
std::vector<const Line*> routes_of_detour(const Picture& picture) {
  if (picture.stretch == nullptr || picture.details.routes.empty()) return {};
  const std::vector<Vertex>& path = picture.stretch->path;
  std::set<Edge> steps;
  for (std::size_t i = 1; i < path.size(); ++i) steps.insert(make_edge(path[i - 1], path[i], 0));
  std::vector<const Line*> routes;
  for (std::size_t i = 0; i < picture.edges.size(); ++i) {
    const Edge& edge = picture.edges[i];
    if (steps.erase({edge.u, edge.v, 0}) > 0) routes.push_back(&picture.details.routes[i]);
  }
  return routes;
}

class Drawing {
 public:
  Drawing(Output& output, const Picture& picture)
      : output_(output),
        picture_(picture),
        points_(picture.file.points),
        dots_(points_.size() - picture.junctions),
        projection_(points_, picture.map),
        colouring_(colouring_of(picture)),
        worst_(picture.stretch == nullptr ? std::nullopt : picture.stretch->worst_pair),
        detour_routes_(routes_of_detour(picture)),
        grain_(points_.size() > 20'000 ? 100 : 10),
        sheet_(box_of_network(), projection_, picture.map == nullptr ? 0 : legend_row) {}

  void write() {
    sheet_.open(output_, picture_.title, projection_, grain_);
    if (picture_.map != nullptr) draw_map(output_, *picture_.map, projection_, sheet_);
    draw_network(sheet_.frame, pen_width());
    if (dots_ <= few_points) draw_names();
    if (worst_) draw_lens();
    draw_legend();
    if (picture_.map != nullptr) draw_map_legend(*picture_.map);
    Sheet::close(output_, picture_.title, picture_.caption);
  }

 private:
  Spot operator[](Vertex v) const { return projection_(v); }
  void put(const std::string& text) { output_.write(text); }

  void add_route(Box& box, const Line& route) const {
    for (const Stroke& stroke : projection_.line(route)) {
      for (const Spot& spot : stroke) box.add(spot);
    }
  }

  Box box_of_network() const {
    Box box;
    for (Vertex v = 0; v < points_.size(); ++v) box.add((*this)[v]);
    for (const Line& route : picture_.details.routes) add_route(box, route);
    return box;
  }

  /// A fraction of the median edge, so that the mesh stays open at any size.
  double pen_width() const {
    if (picture_.edges.empty()) return points_.size() > few_points ? 1 : 2;
    const Edge& median = picture_.edges[picture_.edges.size() / 2];
    double pixels = sheet_.frame.scale * median.length;
    if (points_.metric() == Metric::sphere) pixels /= earth_radius;
    // Lines come in short pieces, which say little of the room between them.
    const double factor = picture_.junctions > 0 ? 0.5 : 0.26;
    return std::clamp(factor * std::sqrt(pixels), 0.25, 2.2);
  }

  void draw_route(PathGroup& group, const Frame& frame, const Line& route) {
    for (const Stroke& stroke : projection_.line(route)) {
      group.add(thinned(stroke, route_detail / frame.scale));
    }
  }

  void draw_edges(const Frame& frame, bool marked, double width) {
    const char* const style = (marked ? colouring_.marked : colouring_.others).style;
    PathGroup group(output_, frame, style, width, grain_);
    for (std::size_t i = 0; i < picture_.edges.size(); ++i) {
      if (colouring_.marks[i] != marked) continue;
      const Edge& edge = picture_.edges[i];
      if (picture_.details.routes.empty()) {
        for (const Stroke& stroke : projection_.line(edge.u, edge.v)) group.add(stroke);
      } else {
        draw_route(group, frame, picture_.details.routes[i]);
      }
    }
    group.close();
  }

  void draw_network(const Frame& frame, double pen) {
    draw_edges(frame, false, 0.8 * pen);
    draw_edges(frame, true, (picture_.details.kept == nullptr ? 1.1 : 1.8) * pen);
    if (worst_) draw_detour(frame, std::max(2 * pen, 1.8));
    // Points must not drown among the many short pieces of lines.
    const double dot = std::max(pen * (1.2 + pen), 10 * dots_ < points_.size() ? 5.0 : 0);
    PathGroup dots(output_, frame, "points", dot, grain_);
    for (Vertex v = 0; v < dots_; ++v) dots.add({(*this)[v]});
    dots.close();
  }

  void draw_detour(const Frame& frame, double width) {
    const std::vector<Vertex>& path = picture_.stretch->path;
    PathGroup detour(output_, frame, "detour", width, grain_);
    if (picture_.details.routes.empty()) {
      for (std::size_t i = 1; i < path.size(); ++i) {
        for (const Stroke& stroke : projection_.line(path[i - 1], path[i])) detour.add(stroke);
      }
    }
    for (const Line* route : detour_routes_) draw_route(detour, frame, *route);
    detour.close();
    put(fmt::format("<g stroke-dasharray=\"{}\">\n", 4 * grain_));
    PathGroup direct(output_, frame, "direct", width / 2, grain_);
    if (picture_.direct_route.empty()) {
      for (const Stroke& stroke : projection_.line(worst_->u, worst_->v)) direct.add(stroke);
    } else {
      draw_route(direct, frame, picture_.direct_route);
    }
    direct.close();
    put("</g>\n");
  }

  /// The corner of the map for a lens on `place`: one that hides few points, and is near.
  Spot lens_corner(const Spot& place) const {
    const double inset = Sheet::margin + lens_radius;
    Spot best;
    double least = Box::far;
    for (const double y : {Sheet::header_height + lens_radius, sheet_.map_bottom - lens_radius}) {
      for (const double x : {inset, Sheet::width - inset}) {
        const auto away = [&](const Spot& pixel) { return std::hypot(pixel.x - x, pixel.y - y); };
        if (away(place) < lens_radius + small_detour) continue;
        double hidden = 0;
        for (Vertex v = 0; v < points_.size(); ++v) {
          if (away(sheet_.frame((*this)[v])) < lens_radius + 8) ++hidden;
        }
        const double cost = (hidden + 1) * away(place);
        if (cost < least) best = {x, y};
        least = std::min(least, cost);
      }
    }
    return best;
  }

  void draw_lens() {
    Box box;
    for (const Vertex v : {worst_->u, worst_->v}) box.add((*this)[v]);
    for (const Vertex v : picture_.stretch->path) box.add((*this)[v]);
    for (const Line* route : detour_routes_) add_route(box, *route);
    add_route(box, picture_.direct_route);
    const double diameter = std::hypot(box.width(), box.height());
    const double pixels = diameter * sheet_.frame.scale;
    if (pixels > small_detour) return;
    const Spot place = sheet_.frame(box.middle());
    const double ring = pixels / 2 + 7;
    put(circle("class=\"ring\"", place, ring));
    // Beyond this magnification, long edges would end outside what renderers can hold.
    if (pixels < 1e-2 || points_.size() <= few_points) return;

    const Spot centre = lens_corner(place);
    const double gap = std::hypot(centre.x - place.x, centre.y - place.y);
    const auto at = [&](double distance) {
      return fmt::format("{:.1f} {:.1f}", std::lerp(place.x, centre.x, distance / gap),
                         std::lerp(place.y, centre.y, distance / gap));
    };
    put(fmt::format("<path class=\"ring\" opacity=\".6\" d=\"M{}L{}\"/>\n", at(ring),
                    at(gap - lens_radius)));
    const Frame lens = {box.middle(),
                        centre,
                        1.3 * lens_radius / diameter,
                        {{centre.x - lens_radius, centre.y - lens_radius},
                         {centre.x + lens_radius, centre.y + lens_radius}}};
    put("<clipPath id=\"lens\">" + circle("", centre, lens_radius) + "</clipPath>\n");
    put(circle("class=\"paper\"", centre, lens_radius) + "<g clip-path=\"url(#lens)\">\n");
    if (picture_.map != nullptr) draw_map(output_, *picture_.map, projection_, lens);
    draw_network(lens, 1.2);
    put("</g>\n" + circle("class=\"ring\"", centre, lens_radius));
    const Spot u = lens((*this)[worst_->u]);
    const Spot v = lens((*this)[worst_->v]);
    draw_name(u, worst_->u, u.y <= v.y);
    draw_name(v, worst_->v, u.y > v.y);
  }

  static std::string circle(const char* attributes, const Spot& centre, double radius) {
    return fmt::format("<circle {} cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"{:.1f}\"/>\n", attributes,
                       centre.x, centre.y, radius);
  }

  std::string name_of(Vertex v) const {
    const PointFile& file = picture_.file;
    if (!file.ids.empty() && !file.ids[v].empty()) return file.ids[v];
    return std::to_string(file.number_of(v) + picture_.first_number);
  }

  /// The worst pair has the first claim to room.
  void draw_names() {
    for (const bool first : {true, false}) {
      for (Vertex v = 0; v < dots_; ++v) {
        const bool worst = worst_ && (v == worst_->u || v == worst_->v);
        if (worst == first) draw_name(sheet_.frame((*this)[v]), v, true);
      }
    }
  }

  /// On the given side of the point if there is room, else on the other, else not at all.
  void draw_name(const Spot& at, Vertex v, bool above) {
    const std::string name = name_of(v);
    const double half = letter_width * static_cast<double>(name.size()) / 2;
    const double x = std::max(std::min(at.x, Sheet::width - half), half);
    for (const bool up : {above, !above}) {
      const double y = at.y + (up ? -9 : 18);
      const Box room = {{x - half, y - letter_height}, {x + half, y}};
      if (std::ranges::any_of(names_, [&](const Box& taken) { return taken.meets(room); }))
        continue;
      names_.push_back(room);
      for (const char* style : {"halo", "name"}) Sheet::draw_text(output_, style, {x, y}, name);
      return;
    }
  }

  void draw_legend() {
    const double y = sheet_.height - 26;
    const auto entry = [&](double x, const char* style, const std::string& text) {
      put(fmt::format("<path class=\"{}\" stroke-width=\"2.5\" d=\"M{} {}h22\"/>\n", style, x,
                      y - 5));
      Sheet::draw_text(output_, "legend", {x + 30, y}, text);
    };
    const bool both = !colouring_.marked.legend.empty();
    if (both) entry(Sheet::margin, colouring_.marked.style, colouring_.marked.legend);
    entry(Sheet::margin + (both ? 240 : 0), colouring_.others.style, colouring_.others.legend);
    if (!worst_) return;
    const std::string pair = name_of(worst_->u) + " to " + name_of(worst_->v);
    entry(Sheet::margin + 385, "detour",
          picture_.stretch->path.empty()
              ? "no path from " + pair
              : fmt::format("worst detour, {:.5g}\u00D7: {}", picture_.stretch->value, pair));
  }

  void draw_map_legend(const Map& map) {
    const double y = sheet_.height - 26 - legend_row;
    double x = Sheet::margin;
    for (const auto& [style, text] : legend_of(map)) {
      const char* const shape = std::string_view(style) == "along" ? "h22" : "v-5h22v10h-22z";
      put(fmt::format("<g class=\"{}\"><path stroke-width=\"2.5\" d=\"M{} {}{}\"/></g>\n", style, x,
                      y - 5, shape));
      Sheet::draw_text(output_, "legend", {x + 30, y}, text);
      x += 240;
    }
  }

  Output& output_;
  const Picture& picture_;
  const PointSet& points_;
  /// The vertices that are drawn as points come first.
  std::size_t dots_;
  Projection projection_;
  Colouring colouring_;
  std::optional<Edge> worst_;
  std::vector<const Line*> detour_routes_;
  int grain_;
  Sheet sheet_;
  /// Where names stand already.
  std::vector<Box> names_;
};

}  // namespace

void write_svg(Output& output, const Picture& picture) {
  Drawing(output, picture).write();
}

}  // namespace geospanner::io
