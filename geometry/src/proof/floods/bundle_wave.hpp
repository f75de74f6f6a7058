// Paths from many neighbouring sites, 32 at a time.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "buffer.hpp"
#include "proof/search/network.hpp"

namespace geospanner::detail {

/// Nearby sources share most of their paths, so one search finds their common surroundings, and
/// lists its edges from the inside out. Sweeps over that list then carry all sources' labels at
/// once, in vector code and without a branch. A label is the length of a real path, rounded up,
/// and each sweep brings it nearer to the shortest. One for each thread.
class BundleWave {
 public:
  static constexpr std::size_t lanes = 32;
  static constexpr std::uint16_t unreached = 32767;
  /// A label for each source.
  struct alignas(64) Labels {
    std::array<std::uint16_t, lanes> of;
  };

  explicit BundleWave(const Network& network);

  /// All sources to come are among the sites from `begin` to `end`. Labels count steps of `unit`.
  void start(Site begin, Site end, double unit);

  /// Forgets all labels, but not the surroundings, and takes up to `lanes` sites as the sources.
  void set_sources(Site begin, Site end);

  /// Sweeps in and out over the edges within `radius` units of the sites that it started with.
  void advance(double radius);

  const Labels& operator[](Site site) const { return labels_[slots_[site]]; }

  /// How many edges the last sweep took.
  std::size_t edges() const { return swept_; }

  /// An edge between two slots.
  struct Span {
    std::uint32_t inner;
    std::uint32_t outer;
    std::uint32_t length;
  };

 private:
  /// Sites wait in buckets of nearly equal distance, as linked lists.
  static constexpr int bucket_bits = 9;
  static constexpr std::uint32_t buckets = (unreached >> bucket_bits) + 1;

  struct Place {
    Site site;
    /// From the nearest source; negative once the site is taken.
    std::int32_t distance;
  };
  struct Waiting {
    std::uint32_t slot;
    std::uint32_t next;
  };

  void find_edges(std::uint32_t last_bucket);
  void make_room(std::size_t steps);
  void take(std::uint32_t slot);

  const Network& network_;
  double per_unit_ = 1;
  /// The number of each site among those reached. Slot 0 stands for all others.
  std::vector<std::uint32_t> slots_;
  Buffer<Place> places_;
  Buffer<Labels> labels_;
  Buffer<Span> spans_;
  Buffer<Waiting> waiting_;
  std::uint32_t place_count_ = 1;
  std::uint32_t span_count_ = 0;
  std::uint32_t waiting_count_ = 1;
  /// The last bucket is for sites beyond the largest label.
  std::array<std::uint32_t, buckets + 1> heads_{};
  /// How many spans there were when each bucket was done.
  std::vector<std::uint32_t> spans_by_bucket_;
  /// How many of the spans the present sources have been swept over.
  std::uint32_t swept_ = 0;
};

}  // namespace geospanner::detail
