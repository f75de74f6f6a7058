#include "edges/numbering.hpp"

#include <exception>
#include <stdexcept>
#include <utility>

#include "text/text.hpp"

namespace geospanner::io {
namespace {

PointFile without_gaps(const PointFile& given) {
  PointFile file = given;
  file.numbers.clear();
  file.file_points = file.points.size();
  return file;
}

PointFile with_set_aside(const PointFile& file) {
  const SetAside& aside = file.set_aside;
  const std::size_t dimension = file.points.dimension();
  PointFile all = file;
  all.numbers.clear();
  all.ids.clear();
  all.set_aside = {};
  std::vector<double> coordinates;
  const auto add = [&](Vertex number, std::span<const double> point, const auto& ids,
                       std::size_t i) {
    all.numbers.push_back(number);
    coordinates.insert(coordinates.end(), point.begin(), point.end());
    if (!ids.empty()) all.ids.push_back(ids[i]);
  };
  for (Vertex v = 0, i = 0; v < file.points.size() || i < aside.numbers.size();) {
    if (i == aside.numbers.size() ||
        (v < file.points.size() && file.number_of(v) < aside.numbers[i])) {
      add(file.number_of(v), file.points[v], file.ids, v);
      ++v;
    } else {
      add(aside.numbers[i], std::span(aside.coordinates).subspan(i * dimension, dimension),
          aside.ids, i);
      ++i;
    }
  }
  all.points = PointSet(dimension, std::move(coordinates), file.points.metric());
  if (all.points.size() == all.file_points) all.numbers.clear();
  std::erase_if(all.notes,
                [&](const std::string& note) { return note.find(aside.noun) != note.npos; });
  return all;
}

std::optional<NumberedEdges> on_other_points(PointFile (*change)(const PointFile&),
                                             const PointFile& points, const ReadOnPoints& read) {
  try {
    PointFile others = change(points);
    return NumberedEdges{read(others), std::move(others)};
  } catch (const Error&) {
    return std::nullopt;
  } catch (const std::invalid_argument&) {  // A point that was set aside is beyond the limits.
    return std::nullopt;
  }
}

}  // namespace

NumberedEdges read_in_own_numbering(const PointFile& points, bool are_straight,
                                    const ReadOnPoints& read) {
  std::optional<EdgeFile> today;
  std::exception_ptr fault;
  try {
    today = read(points);
    if (today->lengths_fit.value_or(true)) return {std::move(*today)};
  } catch (const Error&) {
    fault = std::current_exception();
  }
  if (auto closed = on_other_points(without_gaps, points, read);
      closed && closed->list.lengths_fit == true) {
    closed->list.notes.emplace_back(
        "the lengths show that the edges count only the points that take part, as version 0.1.0 "
        "did; here they are numbered as in the point file");
    return {std::move(closed->list)};
  }
  if (today) return {std::move(*today)};
  const SetAside& aside = points.set_aside;
  auto wider = aside.numbers.empty() ? std::nullopt : on_other_points(with_set_aside, points, read);
  if (!wider || (are_straight && wider->list.lengths_fit == false)) std::rethrow_exception(fault);
  wider->list.notes.push_back("the edges were built with the " +
                              count_of(aside.numbers.size(), aside.noun) +
                              ", as by an earlier version, so none is left out here");
  return std::move(*wider);
}

}  // namespace geospanner::io
