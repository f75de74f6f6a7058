// A graph on sites that edges can be added to.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "buffer.hpp"
#include "parallel.hpp"
#include "space/site.hpp"

namespace geospanner::detail {

/// Threads may add edges at once, as long as none touches a site that another reads or writes.
class Network {
 public:
  /// A double that is aligned as a Site is, so that a step takes 12 bytes. It is only ever copied
  /// out: to a member of a packed struct, a misaligned reference could bind.
  class Length {
   public:
    Length() = default;
    Length(double length) : halves_(std::bit_cast<Halves>(length)) {}
    operator double() const { return std::bit_cast<double>(halves_); }

   private:
    using Halves = std::array<std::uint32_t, 2>;
    Halves halves_;
  };

  struct Step {
    Length length;
    Site to;
  };
  static_assert(sizeof(Step) == 12);

  /// Each site gets room(site) steps next to its neighbours', and moves out if it outgrows them.
  template <class Room>
  Network(Site sites, const Room& room) : rows_(sites) {
    parallel_lay_out(
        sites, [&](std::size_t site) { return room(static_cast<Site>(site)); },
        [&](std::size_t total) { shared_.resize(total); },
        [&](std::size_t site, std::size_t place) {
          rows_[site] = {shared_.data() + place, 0, room(static_cast<Site>(site)), 0};
        });
  }

  Network(const Network&) = delete;
  Network& operator=(const Network&) = delete;

  ~Network() {
    for (const Row& row : rows_) release(row);
  }

  Site size() const { return static_cast<Site>(rows_.size()); }
  std::span<const Step> operator[](Site site) const {
    return {rows_[site].steps, rows_[site].degree};
  }

  /// Long searches wait for memory more than for anything else.
  void prefetch_row(Site site) const { __builtin_prefetch(&rows_[site]); }
  void prefetch(Site site) const {
    const Row& row = rows_[site];
    __builtin_prefetch(row.steps);
    const std::size_t last_byte = std::max<std::size_t>(row.degree * sizeof(Step), 1) - 1;
    __builtin_prefetch(reinterpret_cast<const char*>(row.steps) + last_byte);
  }

  void add(const Pair& pair) {
    append(rows_[pair.a], {pair.length, pair.b});
    append(rows_[pair.b], {pair.length, pair.a});
  }

  /// Adds an edge that is there from the beginning, whatever its length. These come before all
  /// others, and from one thread.
  void keep(const Pair& pair) {
    add(pair);
    kept_.resize(size());
    ++kept_[pair.a];
    ++kept_[pair.b];
  }

  /// `step` is an element of the site's row.
  bool is_kept(Site site, const Step& step) const {
    return !kept_.empty() && &step < rows_[site].steps + kept_[site];
  }

 private:
  struct Row {
    Step* steps = nullptr;
    std::uint32_t degree = 0;
    std::uint32_t room : 31 = 0;
    std::uint32_t moved_out : 1 = 0;
  };

  static void release(const Row& row) {
    if (row.moved_out != 0) delete[] row.steps;
  }

  static void append(Row& row, const Step& step) {
    if (row.degree == row.room) {
      const std::uint32_t room = row.degree + row.degree / 2 + 2;
      Step* steps = new Step[room];
      std::copy_n(row.steps, row.degree, steps);
      release(row);
      row = {steps, row.degree, room, 1};
    }
    row.steps[row.degree++] = step;
  }

  Buffer<Row> rows_;
  Buffer<Step> shared_;
  /// How many steps at the head of each row are kept. Empty if none is.
  std::vector<std::uint32_t> kept_;
};

}  // namespace geospanner::detail
