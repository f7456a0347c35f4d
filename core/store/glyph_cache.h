#pragma once
// What has been worked out of a project's glyphs, kept in the user's cache folder. A result is
// filed under a digest of all that it can depend on, the program itself included, so it is never
// stale. If the file is damaged or cannot be written, the work is simply done again.

#include "core/model/glyph_results.h"

namespace zigen {

class GlyphCache : public GlyphResults {
public:
    explicit GlyphCache(const QString& project);

    QByteArray fetch(const Font& font, GlyphId id, const QByteArray& purpose,
                     const std::function<QByteArray()>& compute) override;

    size_t hits() const { return hits_; }
    void save() const;

private:
    struct Entry {
        QByteArray bytes;
        bool used = false;
    };

    QByteArray digestOf(const Font& font, GlyphId id);

    QString path_;
    /// What the entries that were read point into.
    QByteArray file_;
    std::mutex mutex_;
    QHash<QByteArray, Entry> entries_;
    QHash<uint64_t, QByteArray> digests_;
    size_t hits_ = 0;
    bool changed_ = false;
};

} // namespace zigen
