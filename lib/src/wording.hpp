// Numbers and vertices as the reasons of checks show them.
#pragma once

#include <array>
#include <charconv>
#include <span>
#include <string>

#include "geospanner/edge.hpp"

namespace geospanner::detail {

/// The same in every locale, with enough digits to show a miss of the rule's tolerance.
inline std::string number_text(double value) {
  std::array<char, 32> text;
  const auto result =
      std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::general, 12);
  return {text.data(), result.ptr};
}

/// Reads back as the very same number.
inline std::string exact_text(double value) {
  std::array<char, 32> text;
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr};
}

/// "#3 - #8 - #5", cut short if there are many.
inline std::string vertices_text(std::span<const Vertex> vertices) {
  constexpr std::size_t most = 12;
  std::string text;
  for (std::size_t i = 0; i < vertices.size() && i < most; ++i) {
    text += i > 0 ? " - #" : "#";
    text += std::to_string(vertices[i]);
  }
  return vertices.size() > most ? text + " - ..." : text;
}

}  // namespace geospanner::detail
