#include "app/progress.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <string>

namespace geospanner::cli {
namespace {

constexpr double patient_seconds = 0.3;
constexpr int bar_width = 24;
constexpr int line_width = 60;

/// Pads with spaces rather than escape codes, which not every terminal knows.
void overwrite_line(const std::string& text) {
  std::fputs(fmt::format("\r{:<{}}", text, line_width).c_str(), stderr);
}

}  // namespace

ProgressLine::ProgressLine(bool wanted) : enabled_(wanted && isatty(STDERR_FILENO) != 0) {}

void ProgressLine::show(const Progress& progress) {
  const double elapsed = stopwatch_.seconds();
  if (!enabled_ || elapsed < patient_seconds) return;
  const double fraction = std::clamp(progress.fraction, 0.0, 1.0);
  const std::string bar(static_cast<std::size_t>(fraction * bar_width), '#');
  overwrite_line(fmt::format("{:<14} [{:<{}}] {:3.0f}%  {} s", progress.stage, bar, bar_width,
                             100 * fraction, static_cast<long>(elapsed)));
  drawn_ = true;
}

void ProgressLine::erase() {
  if (!drawn_) return;
  overwrite_line("");
  std::fputc('\r', stderr);
  drawn_ = false;
}

}  // namespace geospanner::cli
