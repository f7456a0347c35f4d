#include "ui/grid/glyph_list_model.h"

#include "core/base/unicode.h"
#include "core/editing/encoding_text.h"
#include "core/han/description.h"
#include "core/pen/stroke_styles.h"
#include "ui/base/text.h"
#include "ui/document/shape_mime.h"
#include "ui/style/theme.h"

namespace zigen::ui {
namespace {

/// More would be a slip of the mouse over a large selection, and slow.
constexpr qsizetype mostDraggedGlyphs = 16;

QString describeGlyph(const Font& font, const GlyphIdentity& glyph)
{
    QStringList lines{glyph.label(), encodingText(glyph)};
    if (glyph.depicts) {
        lines << QStringList{glyph.depicts->part, positionTitle(glyph.depicts->position),
                             roleTitle(glyph.depicts->role)}
                     .join(" · ");
    }
    if (font.isRadical(glyph.id))
        lines << Text::tr("Glyphs that use it: %1").arg(font.usersOf(glyph.id).size());
    if (glyph.status != GlyphStatus::None)
        lines << statusName(glyph.status);
    lines << glyph.note;
    lines.removeAll({});
    return "<p style='white-space:pre-wrap'>" + lines.join('\n').toHtmlEscaped() + "</p>";
}

} // namespace

void GlyphListModel::setGlyphs(std::vector<GlyphId> glyphs)
{
    beginResetModel();
    glyphs_ = std::move(glyphs);
    endResetModel();
}

const GlyphIdentity* GlyphListModel::identityAt(const QModelIndex& index) const
{
    const Font& font = document_.font();
    return index.isValid() && font.contains(glyphs_[index.row()])
               ? &font.identity(glyphs_[index.row()])
               : nullptr;
}

int GlyphListModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(glyphs_.size());
}

QVariant GlyphListModel::data(const QModelIndex& index, int role) const
{
    const GlyphIdentity* glyph = identityAt(index);
    if (const auto code =
            index.isValid() ? characterOfEmptyCell(glyphs_[index.row()]) : std::nullopt) {
        if (role == Qt::ToolTipRole || role == Qt::AccessibleTextRole)
            return Text::tr("%1 is missing. Double-click to add it.").arg(characterText(*code));
        return role == Qt::DisplayRole ? hexDigits(*code) : QVariant();
    }
    if (glyph && role == Qt::DisplayRole && captions_)
        return captions_(document_.font(), *glyph);
    if (glyph && role == Qt::DisplayRole && !glyph->codePoints.empty())
        return hexDigits(glyph->codePoints.front());
    if (glyph && role == Qt::DisplayRole) {
        const auto model = typeOfModelStroke(glyph->name);
        return model ? strokeTypeName(*model) : glyph->name;
    }
    if (glyph && role == Qt::AccessibleTextRole)
        return glyph->label();
    if (glyph && role == Qt::ToolTipRole)
        return describeGlyph(document_.font(), *glyph);
    return {};
}

Qt::ItemFlags GlyphListModel::flags(const QModelIndex& index) const
{
    return QAbstractListModel::flags(index) | Qt::ItemIsDragEnabled;
}

QStringList GlyphListModel::mimeTypes() const
{
    return {shapeMimeType};
}

QMimeData* GlyphListModel::mimeData(const QModelIndexList& indices) const
{
    if (indices.size() > mostDraggedGlyphs)
        return nullptr;
    std::vector<GlyphId> ids;
    for (const QModelIndex& index : indices) {
        if (!identityAt(index))
            return nullptr;
        ids.push_back(glyphs_[index.row()]);
    }
    return mimeDataOf(document_.font(), referencesTo(ids)).release();
}

} // namespace zigen::ui
