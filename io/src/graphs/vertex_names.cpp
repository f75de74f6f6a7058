#include "graphs/vertex_names.hpp"

#include <algorithm>
#include <charconv>
#include <numeric>
#include <utility>

#include "text/csv_field.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/utf8.hpp"

namespace geospanner::io {

std::optional<std::int64_t> vertex_number(std::string_view text) {
  std::string narrowed;
  if (!text.empty() && !is_ascii(text.back())) text = narrowed = with_plain_digits(text);
  if (text.size() > 1 && text[0] == '0' && is_digit(text[1])) return std::nullopt;
  const bool thousands = text.size() <= 7 && text.ends_with(".000") && text[0] != '0';
  return thousands ? std::nullopt : parse_integer(text);
}

VertexNames VertexNames::consecutive(std::int64_t first, std::size_t count) {
  VertexNames result;
  result.first_ = first;
  result.size_ = count;
  return result;
}

VertexNames VertexNames::numbered(std::vector<std::int64_t> ascending) {
  if (ascending.empty()) return {};
  VertexNames result = consecutive(ascending.front(), ascending.size());
  const auto steps = static_cast<std::int64_t>(ascending.size()) - 1;
  if (ascending.front() + steps != ascending.back()) result.numbers_ = std::move(ascending);
  return result;
}

VertexNames VertexNames::named(std::vector<std::string> names) {
  VertexNames result;
  result.size_ = names.size();
  result.by_name_.resize(names.size());
  std::iota(result.by_name_.begin(), result.by_name_.end(), Vertex{0});
  std::ranges::sort(result.by_name_, [&](Vertex a, Vertex b) { return names[a] < names[b]; });
  result.names_ = std::move(names);
  return result;
}

std::string VertexNames::operator[](Vertex v) const {
  return are_numbers() ? std::to_string(number(v)) : names_[v];
}

void VertexNames::append_csv(std::string& row, Vertex v) const {
  if (!are_numbers()) return append_csv_field(row, names_[v]);
  char text[max_number_length];
  row.append(text, std::to_chars(text, text + max_number_length, number(v)).ptr - text);
}

std::optional<Vertex> VertexNames::find(std::string_view text) const {
  if (!are_numbers()) {
    const auto name = [&](Vertex v) { return std::string_view(names_[v]); };
    const auto found = std::ranges::lower_bound(by_name_, text, {}, name);
    if (found == by_name_.end() || name(*found) != text) return std::nullopt;
    return *found;
  }
  const auto wanted = vertex_number(text);
  if (!wanted || size_ == 0 || *wanted < first_ || *wanted > number(size_ - 1)) return std::nullopt;
  if (numbers_.empty()) return *wanted - first_;
  const auto found = std::ranges::lower_bound(numbers_, *wanted);
  if (*found != *wanted) return std::nullopt;
  return found - numbers_.begin();
}

bool VertexNames::is_shared(Vertex v) const {
  const auto name = [&](Vertex w) { return std::string_view(names_[w]); };
  return !are_numbers() && std::ranges::upper_bound(by_name_, name(v), {}, name) -
                                   std::ranges::lower_bound(by_name_, name(v), {}, name) >
                               1;
}

VertexNames names_of(const PointFile& points, Vertex first_number) {
  if (!points.ids.empty()) return VertexNames::named(points.ids);
  std::vector<std::int64_t> numbers(points.points.size());
  for (Vertex v = 0; v < numbers.size(); ++v) numbers[v] = points.number_of(v) + first_number;
  return VertexNames::numbered(std::move(numbers));
}

std::string with_labels(std::string_view reason, const std::function<std::string(Vertex)>& label) {
  std::string text;
  const char* const end = reason.data() + reason.size();
  for (const char* at = reason.data(); at != end;) {
    Vertex vertex = 0;
    const auto number = std::from_chars(at + 1, end, vertex);
    if (*at == '#' && number.ec == std::errc()) {
      text += label(vertex);
      at = number.ptr;
    } else {
      text += *at++;
    }
  }
  return text;
}

}  // namespace geospanner::io
