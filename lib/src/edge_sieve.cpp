#include "edge_sieve.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "landmarks.hpp"
#include "parallel.hpp"
#include "per_thread.hpp"
#include "two_way_search.hpp"

namespace geospanner::detail {
namespace {

constexpr std::size_t batch_size = 2048;

class EdgeSieve {
 public:
  EdgeSieve(GrowingNetwork& network, std::size_t edges,
            const std::function<double(const Edge&)>& budget,
            const std::function<void(const Edge&)>& unspanned)
      : network_(network),
        budget_(budget),
        unspanned_(unspanned),
        searches_([&network] { return TwoWaySearch(network); }),
        landmarks_(network, edges) {}

  /// Calls pulse() often.
  void sieve(std::span<const Edge> batch, const std::function<void()>& pulse) {
    const std::size_t work_before = work();
    if (work_before - work_at_refresh_ > landmarks_.price()) {
      landmarks_.measure(batch, pulse);
      work_at_refresh_ = work_before;
    }
    spanned_.assign(batch.size(), 0);
    if (look_ahead_) look_ahead(batch, pulse);

    TwoWaySearch& search = searches_.local();
    std::size_t vain_work = 0;
    for (std::size_t i = 0; i < batch.size(); ++i) {
      const std::size_t start = search.work();
      if (spanned_[i] || (network_.connects(batch[i]) && has_path(search, batch[i]))) continue;
      vain_work += search.work() - start;
      const std::size_t edges_before = network_.edges();
      unspanned_(batch[i]);
      if (network_.edges() > edges_before) landmarks_.notice(batch[i]);
      if (i % 64 == 0) pulse();
    }
    // Looking ahead repeats the searches that fail, so it pays only while they are the lesser part.
    const std::size_t vain_passes = look_ahead_ ? 2 : 1;
    look_ahead_ = thread_count() > 1 && work() - work_before > (vain_passes + 1) * vain_work;
  }

 private:
  std::size_t work() const {
    std::size_t sum = 0;
    searches_.for_each([&](const TwoWaySearch& search) { sum += search.work(); });
    return sum;
  }

  /// The ends must be connected.
  bool has_path(TwoWaySearch& search, const Edge& edge) const {
    const double budget = budget_(edge);
    return budget == infinity || landmarks_.have_path(edge, budget) ||
           search.has_path(edge.u, edge.v, budget);
  }

  /// Marks, in parallel, the edges that the network spans as it stands.
  void look_ahead(std::span<const Edge> batch, const std::function<void()>& pulse) {
    for (std::size_t i = 0; i < batch.size(); ++i) spanned_[i] = network_.connects(batch[i]);
    parallel_ranges(batch.size(), 64, [&](std::size_t begin, std::size_t end) {
      TwoWaySearch& search = searches_.local();
      for (std::size_t i = begin; i < end; ++i) {
        spanned_[i] = spanned_[i] && has_path(search, batch[i]);
      }
      pulse();
    });
  }

  GrowingNetwork& network_;
  const std::function<double(const Edge&)>& budget_;
  const std::function<void(const Edge&)>& unspanned_;
  PerThread<TwoWaySearch> searches_;
  Landmarks landmarks_;
  std::size_t work_at_refresh_ = 0;
  bool look_ahead_ = false;
  std::vector<std::uint8_t> spanned_;
};

}  // namespace

void sieve_edges(GrowingNetwork& network, std::span<const Edge> edges,
                 const std::function<double(const Edge&)>& budget,
                 const std::function<void(const Edge&)>& unspanned, ProgressMeter& meter) {
  EdgeSieve sieve(network, edges.size(), budget, unspanned);
  for (std::size_t done = 0; done < edges.size(); done += batch_size) {
    const auto pulse = [&] { meter.report(done / static_cast<double>(edges.size())); };
    pulse();
    sieve.sieve(edges.subspan(done, std::min(batch_size, edges.size() - done)), pulse);
  }
}

std::span<const Edge> contract_zeros(std::size_t vertices, std::span<const Edge> edges,
                                     std::span<const Edge> network, EdgeList& storage) {
  if (network.empty() || network.front().length > 0) return edges;
  DisjointSets clusters(vertices);
  for (const Edge& edge : network) {
    if (edge.length == 0) clusters.unite(edge.u, edge.v);
  }
  storage.assign(edges.begin(), edges.end());
  for (Edge& edge : storage) edge = {clusters.find(edge.u), clusters.find(edge.v), edge.length};
  return storage;
}

}  // namespace geospanner::detail
