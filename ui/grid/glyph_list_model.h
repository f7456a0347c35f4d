#pragma once

#include "ui/document/document.h"

#include <QAbstractListModel>

namespace zigen::ui {

/// A character that the font lacks is listed under an id that no glyph has.
inline GlyphId emptyCellFor(char32_t code)
{
    return static_cast<GlyphId>(-1 - static_cast<int32_t>(code));
}

inline std::optional<char32_t> characterOfEmptyCell(GlyphId id)
{
    const auto number = static_cast<int32_t>(id);
    return number < 0 ? std::optional(static_cast<char32_t>(-1 - number)) : std::nullopt;
}

/// Some glyphs of a document. A drag carries them as radicals.
class GlyphListModel : public QAbstractListModel {
    Q_OBJECT

public:
    GlyphListModel(const Document& document, QObject* parent)
        : QAbstractListModel(parent), document_(document)
    {
    }

    const std::vector<GlyphId>& glyphs() const { return glyphs_; }
    void setGlyphs(std::vector<GlyphId> glyphs);
    using Captions = std::function<QString(const Font&, const GlyphIdentity&)>;
    /// In place of the code point or name.
    void setCaptions(Captions captions) { captions_ = std::move(captions); }

    /// Null for a glyph that has been deleted since the list was set.
    const GlyphIdentity* identityAt(const QModelIndex& index) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QStringList mimeTypes() const override;
    QMimeData* mimeData(const QModelIndexList& indices) const override;

private:
    const Document& document_;
    std::vector<GlyphId> glyphs_;
    Captions captions_;
};

} // namespace zigen::ui
