#include "pictures/svg_path.hpp"

#include <fmt/format.h>

#include <cmath>

namespace geospanner::io {
namespace {

/// XML parsers refuse very long attributes, and renderers crawl through very long paths.
constexpr std::size_t max_path_bytes = 8'000;

}  // namespace

PathGroup::PathGroup(Output& output, const Frame& frame, const char* style, double width, int grain)
    : output_(output), frame_(frame), grain_(grain) {
  output.write(fmt::format("<g class=\"{}\" transform=\"scale({})\" stroke-width=\"{:.1f}\">\n",
                           style, 1.0 / grain, width * grain));
}

void PathGroup::add(const Stroke& stroke) {
  add_together({&stroke, 1});
}

void PathGroup::add_together(std::span<const Stroke> strokes) {
  for (const Stroke& stroke : strokes) append(stroke);
  if (data_.size() > max_path_bytes) flush();
}

void PathGroup::append(const Stroke& stroke) {
  Box box;
  for (const Spot& spot : stroke) box.add(frame_(spot));
  if (!box.meets(frame_.window)) return;
  long x = 0;
  long y = 0;
  for (std::size_t i = 0; i < stroke.size(); ++i) {
    const Spot pixel = frame_(stroke[i]);
    const long dx = std::lround(pixel.x * grain_) - x;
    const long dy = std::lround(pixel.y * grain_) - y;
    // Not format_to: Clang cannot link it from a libfmt 9 that GCC built.
    data_ += fmt::format("{}{}{: }", i == 0 ? 'M' : 'l', dx, dy);
    x += dx;
    y += dy;
  }
  if (stroke.size() == 1) data_ += "h0";
}

void PathGroup::flush() {
  if (!data_.empty()) output_.write("<path d=\"" + data_ + "\"/>\n");
  data_.clear();
}

void PathGroup::close() {
  flush();
  output_.write("</g>\n");
}

}  // namespace geospanner::io
