// Hubs: sites whose distances to all sites around them are on record.
//
// Two labels of one hub add up to the length of a path, so one search from a hub answers for every
// pair whose route passes near it.
#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <random>
#include <span>
#include <utility>
#include <vector>

#include "proof/blocks/columns.hpp"
#include "proof/patches.hpp"
#include "proof/search/distances.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

/// One hub's distances to a run of sites, rounded up to 16 bits. Copies share them.
class Labels {
 public:
  Labels() = default;
  Labels(Site begin, Site end, const Distances& distances, double radius)
      : begin_(begin),
        unit_(radius / (unreached - 2)),
        steps_(std::make_shared<std::uint16_t[]>(end - begin + column_padding)) {
    const double per_length = 1 / unit_;
    for (Site site = begin; site < end; ++site) {
      const double steps = std::min<double>(distances[site] * per_length + 1, unreached);
      steps_[site - begin] = static_cast<std::uint16_t>(steps);
    }
  }

  double operator[](Site site) const {
    const std::uint16_t steps = *from(site);
    return steps == unreached ? infinity : steps * unit_;
  }

  /// The labels from a site on, in units.
  const std::uint16_t* from(Site site) const { return steps_.get() + (site - begin_); }
  double unit() const { return unit_; }

 private:
  static constexpr std::uint16_t unreached = 65535;

  Site begin_ = 0;
  double unit_ = 0;
  std::shared_ptr<std::uint16_t[]> steps_;
};

/// One hub's labels in the two patches of a block.
struct HubRoute {
  Labels a;
  Labels b;
};

/// The labels of all hubs of one length scale, filed by patch. A full patch forgets the hub that it
/// used longest ago, which keeps memory linear. Safe for several threads, but for reset.
template <class Space>
class Hubs {
  using Node = typename KdTree<Space>::Node;

 public:
  Hubs(const KdTree<Space>& tree, const Patches<Space>& scale, std::size_t allowance)
      : tree_(tree), scale_(scale), allowance_(allowance) {}

  /// Forgets all hubs, and prepares for pairs up to this length.
  void reset(double longest) {
    longest_ = longest;
    patches_.reset();
    has_patches_ = false;
  }

  double longest() const { return longest_; }

  /// Files the distances of a search up to a radius, for the patches that wanted(node id) accepts.
  template <class Wanted>
  void add(const Distances& distances, double radius, const Wanted& wanted) {
    make_patches();
    const HubId hub = ++last_hub_;
    const Site site = distances.reached().front();
    std::vector<Patch*> reached;
    // A patch that a sample of a large search misses has little to gain from it. The steps vary, or
    // they could keep time with the search: along a curve, every other site is on the same side.
    const std::size_t stride = std::min<std::size_t>(1 + distances.reached().size() / 2048, 7);
    std::minstd_rand jitter(hub);
    for (std::size_t i = 0; i < distances.reached().size(); i += 1 + jitter() % (2 * stride - 1)) {
      const Site other = distances.reached()[i];
      Patch& patch = patch_of(other);
      if (patch.last_reached_by.load(std::memory_order_relaxed) == hub) continue;
      if (distances[other] > radius) continue;
      patch.last_reached_by.store(hub, std::memory_order_relaxed);
      reached.push_back(&patch);
    }
    std::ranges::sort(reached);
    reached.erase(std::unique(reached.begin(), reached.end()), reached.end());
    for (Patch* patch : reached) {
      if (!wanted(patch->node)) continue;
      const Node& node = tree_.node(patch->node);
      Labels labels(node.begin, node.end, distances, radius);
      const double nearest =
          labels.unit() * *std::min_element(labels.from(node.begin), labels.from(node.end));
      file(*patch, {std::move(labels), nearest, hub, site, hub}, capacity(node));
    }
  }

  /// How many hubs `find` looks at.
  std::size_t count_at(Site site) const {
    if (!has_patches_.load(std::memory_order_acquire)) return 0;
    return patches_[patch_numbers_[site]].count.load(std::memory_order_relaxed);
  }

  /// A hub whose route from a to b is below the budget: the best among the newest that have one.
  std::optional<HubRoute> find(Site a, Site b, double budget) {
    if (!has_patches_.load(std::memory_order_acquire)) return {};
    Patch& near = patch_of(a);
    Patch& far = patch_of(b);
    const std::lock_guard first(std::min(&near, &far)->mutex);
    std::unique_lock second(std::max(&near, &far)->mutex, std::defer_lock);
    if (&near != &far) second.lock();

    std::pair<Entry*, Entry*> best{};
    auto entry = near.entries.rbegin();
    auto other = far.entries.rbegin();
    const auto more = [&] { return entry != near.entries.rend() && other != far.entries.rend(); };
    while (best.first == nullptr && more()) {
      // The labels are far apart in memory, so many are asked for before any is read.
      std::array<std::pair<Entry*, Entry*>, 48> common;
      std::size_t count = 0;
      while (count < common.size() && more()) {
        const HubId one = entry->hub;
        const HubId two = other->hub;
        if (one == two && entry->nearest + other->nearest < budget) {
          __builtin_prefetch(entry->labels.from(a));
          __builtin_prefetch(other->labels.from(b));
          common[count++] = {&*entry, &*other};
        }
        entry += one >= two ? 1 : 0;
        other += two >= one ? 1 : 0;
      }
      for (const auto& both : std::span(common).first(count)) {
        const double route = both.first->labels[a] + both.second->labels[b];
        if (route >= budget) continue;
        budget = route;
        best = both;
      }
    }
    if (best.first == nullptr) return {};
    best.first->last_used = best.second->last_used = last_hub_;
    return HubRoute{best.first->labels, best.second->labels};
  }

  /// Calls visit(hub's site, length of a path) for each hub on record that reaches a site. Not
  /// while hubs are added.
  template <class Visit>
  void for_each_hub_of(Site site, const Visit& visit) const {
    if (!has_patches_) return;
    for (const Entry& entry : patches_[patch_numbers_[site]].entries) {
      if (entry.labels[site] < infinity) visit(entry.site, entry.labels[site]);
    }
  }

 private:
  using HubId = std::uint32_t;

  struct Entry {
    Labels labels;
    /// The least of them.
    double nearest;
    HubId hub;
    Site site;
    HubId last_used;
  };

  struct Patch {
    NodeId node = 0;
    std::atomic<HubId> last_reached_by = 0;
    std::atomic<std::uint32_t> count = 0;
    std::mutex mutex;
    /// By increasing hub.
    std::vector<Entry> entries;
  };

  Patch& patch_of(Site site) { return patches_[patch_numbers_[site]]; }

  /// Most rounds in the plane need no hub, and never pay for this.
  void make_patches() {
    const std::lock_guard lock(making_patches_);
    if (has_patches_) return;
    const std::vector<NodeId> nodes =
        tree_.cut([&](const Node& node) { return scale_.is_patch(node); });
    patches_ = std::make_unique<Patch[]>(nodes.size());
    patch_numbers_.resize(tree_.size());
    for (std::uint32_t i = 0; i < nodes.size(); ++i) {
      const Node& node = tree_.node(patches_[i].node = nodes[i]);
      std::fill_n(patch_numbers_.begin() + node.begin, node.size(), i);
    }
    has_patches_.store(true, std::memory_order_release);
  }

  /// How many hubs fit in 100 bytes a site, and its part of the allowance.
  std::size_t capacity(const Node& node) const {
    const std::size_t bytes = node.size() * (100 + allowance_ / tree_.size());
    return std::max<std::size_t>(16, bytes / (sizeof(Entry) + 48 + 2 * node.size()));
  }

  static void file(Patch& patch, Entry entry, std::size_t capacity) {
    const std::lock_guard lock(patch.mutex);
    std::vector<Entry>& entries = patch.entries;
    if (entries.size() >= capacity) {
      entries.erase(std::ranges::min_element(entries, {}, &Entry::last_used));
    }
    const auto place = std::ranges::lower_bound(entries, entry.hub, {}, &Entry::hub);
    entries.insert(place, std::move(entry));
    patch.count.store(static_cast<std::uint32_t>(entries.size()), std::memory_order_relaxed);
  }

  const KdTree<Space>& tree_;
  const Patches<Space>& scale_;
  std::size_t allowance_;
  double longest_ = 0;
  std::atomic<HubId> last_hub_ = 0;
  std::mutex making_patches_;
  std::atomic<bool> has_patches_ = false;
  std::unique_ptr<Patch[]> patches_;
  std::vector<std::uint32_t> patch_numbers_;
};

}  // namespace geospanner::detail
