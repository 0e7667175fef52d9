-- Turns the marks in the prepared HTML into what HTML has no elements for: formulas and footnotes.

local notes = {}

local function formula(span)
  local tex = span.attributes.tex
  if tex then
    return pandoc.Math(span.classes:includes("display") and "DisplayMath" or "InlineMath", tex)
  end
end

local function takeNote(div)
  if div.attributes.note then
    notes[div.attributes.note] = div.content
    return {}
  end
end

local function placeNote(span)
  local note = notes[span.attributes.note or ""]
  if note then
    return pandoc.Note(note)
  end
end

return {{Span = formula}, {Div = takeNote}, {Span = placeNote}}
