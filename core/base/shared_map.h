#pragma once

#include <QHash>
#include <QList>

namespace zigen {

/// A hash map that is copied in constant time. A change to a copy duplicates one shard of
/// 256 and shares the rest, so two versions of a large map are cheap to keep and to compare.
template <typename Key, typename Value>
class SharedMap {
public:
    const Value* find(const Key& key) const
    {
        const auto& shard = shards_.at(shardOf(key));
        const auto found = shard.constFind(key);
        return found == shard.cend() ? nullptr : &*found;
    }

    Value& operator[](const Key& key) { return shards_[shardOf(key)][key]; }
    void remove(const Key& key) { shards_[shardOf(key)].remove(key); }

    void reserve(size_t count)
    {
        for (auto& shard : shards_)
            shard.reserve(static_cast<qsizetype>(count) / shardCount);
    }

    size_t size() const
    {
        size_t count = 0;
        for (const auto& shard : shards_)
            count += shard.size();
        return count;
    }

    /// Calls `visit(key, value)` for each entry, in no fixed order.
    template <typename Visit>
    void forEach(Visit visit) const
    {
        for (const auto& shard : shards_) {
            for (auto entry = shard.cbegin(); entry != shard.cend(); ++entry)
                visit(entry.key(), entry.value());
        }
    }

    /// Calls `visit(key)` for each key that the two maps do not hold with equal values.
    template <typename Visit>
    void forEachDifference(const SharedMap& other, Visit visit) const
    {
        for (qsizetype i = 0; i < shardCount; ++i) {
            const auto& ours = shards_.at(i);
            const auto& theirs = other.shards_.at(i);
            if (ours.isSharedWith(theirs))
                continue;
            for (auto entry = ours.cbegin(); entry != ours.cend(); ++entry) {
                const auto match = theirs.constFind(entry.key());
                if (match == theirs.cend() || *match != entry.value())
                    visit(entry.key());
            }
            for (auto entry = theirs.cbegin(); entry != theirs.cend(); ++entry) {
                if (!ours.contains(entry.key()))
                    visit(entry.key());
            }
        }
    }

private:
    static constexpr qsizetype shardCount = 256;

    // The seed differs from QHash's own, or a shard's keys would crowd into few of its buckets.
    static qsizetype shardOf(const Key& key)
    {
        using ::qHash;
        return qHash(key, 0x9E3779B9U) % shardCount;
    }

    QList<QHash<Key, Value>> shards_ = QList<QHash<Key, Value>>(shardCount);
};

} // namespace zigen
