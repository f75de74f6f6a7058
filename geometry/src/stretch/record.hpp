// The worst pair found so far, and the Judge that tries to beat it.
#pragma once

#include <atomic>
#include <cstddef>
#include <mutex>

#include "geospanner/edge.hpp"
#include "proof/judge.hpp"
#include "proof/pulse.hpp"
#include "proof/search/prover.hpp"

namespace geospanner::detail {

/// Pairs whose stretches are within `tie` of each other count as equal, and the earliest of them
/// holds the record. So among exact ties it does not matter in which order threads come across
/// them. It can among stretches that differ by about `tie`; fixed classes of stretch would settle
/// that, but ties on the border of a class would then defeat every certificate.
struct Record {
  static constexpr double tie = 2e-11;

  /// Until a pair takes the record, this comes after them all.
  Edge pair = end_of_time;
  double pair_stretch = 1;
  /// The stretch that ties are measured from.
  double level = 1;

  /// The stretch up to which a pair does not take the record.
  double bar(const Edge& other) const { return level * (other < pair ? 1 - tie : 1 + tie); }
};

/// Thrown for a pair with no path at all, since no other can beat it.
struct Parted {
  Edge pair;
};

class SharedRecord {
 public:
  void offer(const Edge& pair, double stretch) {
    if (stretch == infinity) throw Parted{pair};
    const std::lock_guard lock(mutex_);
    if (stretch <= record_.bar(pair)) return;
    record_ = {pair, stretch,
               stretch > record_.level * (1 + Record::tie) ? stretch : record_.level};
    ++version_;
  }

  Record get() const {
    const std::lock_guard lock(mutex_);
    return record_;
  }

  std::size_t version() const { return version_.load(std::memory_order_relaxed); }

 private:
  mutable std::mutex mutex_;
  Record record_;
  std::atomic<std::size_t> version_ = 1;
};

/// Asks each pair for the stretch of the record, and raises the record to each pair that fails.
/// Whatever was certified before stays certified. One for each thread.
template <class Space>
class RecordJudge final : public Judge {
 public:
  RecordJudge(const Evidence<Space>& evidence, Prover<Space>& prover, SharedRecord& shared,
              const Range& range, double max_length, const Pulse& pulse)
      : tree_(evidence.tree),
        border_(evidence.border),
        max_length_(max_length),
        prover_(prover),
        shared_(shared),
        range_(range),
        pulse_(pulse) {
    catch_up();
  }

  const Range& range() const override { return range_; }
  double least_stretch() const override { return without_tolerance(record_.bar(range_.from)); }
  Question question(const Pair& pair) const override {
    const bool tied = pair.length == record_.pair.length;
    const double bar = record_.bar(tied ? tree_.edge(pair) : Edge{0, 0, pair.length});
    return {pair, without_tolerance(bar), end_of_time, true};
  }

  Search search() const override { return Search::thorough; }
  bool expects_failure(const Pair& pair) override { return !border_.owns(pair); }

  void unproved(const Pair& pair, std::size_t) override {
    const std::size_t before = prover_.search().effort();
    measure(pair);
    // The search that failed took about as long as this one.
    effort_ += 2 * (prover_.search().effort() - before);
    if (effort_ < tree_.size()) return;
    effort_ = 0;
    leap_from(pair);
  }

  /// Where stretch grows steadily with length, as along a curve, every pair would be a new record.
  /// This tries a far pair instead, for the price of two searches of everything.
  void leap_from(const Pair& pair) { try_for_record(worst_from(worst_from(pair.a, pair).b, pair)); }

  /// For any pair, in the range or not.
  void try_for_record(const Pair& pair) {
    if (counts(pair)) measure(pair);
  }

  void keep_going() override {
    catch_up();
    pulse_.beat();
  }

  static double without_tolerance(double stretch) { return stretch / path_budget(1, 1); }

 private:
  bool counts(const Pair& pair) const { return pair.length <= max_length_ && border_.owns(pair); }

  void measure(const Pair& pair) {
    shared_.offer(tree_.edge(pair), prover_.search().shortest(pair) / pair.length);
    catch_up();
  }

  /// The worst pair of a source, or `worst` as it came if it has none.
  Pair worst_from(Site source, Pair worst) {
    const Distances& distances = prover_.spread_from(source, infinity);
    double most = 0;
    for (const Site site : distances.reached().subspan(1)) {
      const Pair pair = tree_.pair(source, site);
      if (distances[site] <= most * pair.length || !counts(pair)) continue;
      most = distances[site] / pair.length;
      worst = pair;
    }
    return worst;
  }

  void catch_up() {
    if (version_ == shared_.version()) return;
    version_ = shared_.version();
    record_ = shared_.get();
  }

  const KdTree<Space>& tree_;
  const Border<Space>& border_;
  double max_length_;
  Prover<Space>& prover_;
  SharedRecord& shared_;
  const Range& range_;
  Pulse pulse_;
  Record record_;
  std::size_t version_ = 0;
  std::size_t effort_ = 0;
};

}  // namespace geospanner::detail
