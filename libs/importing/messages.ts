import { defineMessages } from '../model/message.ts';

export const importMessage = defineMessages('import', {
  'no-place': '`{path}` is not a list or a set that a table can fill; this model has {places}',
  'no-section': '`{path}` is not a section that a drawing can fill; this model has {places}',
  'no-drawn-section': 'a model of kind {kind} has no section that a drawing can fill; give its shape and bars by keys',
  'no-mesh-here': '`{path}` is not a field that a mesh can fill; this model has {places}',
  'no-mesh': 'a model of kind {kind} takes no mesh',
  'not-a-mesh': 'needs a Gmsh mesh, and "{name}" is not one',
  'which-place': 'say where the file goes: one of {places}',
  'no-rows': 'the table has headings but no rows',
  'no-column': 'the mapping names the column "{column}", but the table has only {columns}',
  'column-twice': 'the mapping names this column twice',
  'unmapped-column': 'is not in the mapping; give it a field, or `ignore` if it is not needed',
  'no-field': '`{field}` is not a field here; use one of {fields}',
  'field-twice': '`{field}` is filled twice; only a name can be joined from several columns',
  'field-missing': 'no column or constant gives `{field}`, which is required',
  'two-units': 'has the unit "{heading}" in its heading and "{mapped}" in the mapping; keep one',
  'no-unit-here': '`{field}` takes no unit, so "{unit}" cannot be honoured',
  'no-sign-here': '`{field}` is not an amount, so it has no sign to reverse',
  'empty-cell': 'is empty',
  'empty-row': 'has nothing in the mapped columns',
  'flag-or-amount': '{found} can mean yes or no, or an amount; write yes or no, or give the unit',
  'name-twice': '"{name}" is given twice',
  'needs-confirming':
    'the headings are not the model’s own field names, so their meaning is not assumed; check the axes, signs and units, then confirm or correct this guess: {guess}',
  'foreign-axes':
    'The column "{column}" belongs to another program’s member axes, so no moment or shear is guessed. Choose each one, with its sign.',
  'check-signs': 'Here tension is positive, `momentX` compresses the top, and `momentY` the right side.',
  'empty-cells': 'The column "{column}" has {count} empty cell(s), whose rows leave the field out.',
  'assumed-unit': 'The column "{column}" names no unit, so it is read in {unit}.',

  'file-missing': 'names the file "{name}", which was not sent with the model',
  'file-unreadable': 'names the file "{name}", which cannot be read: {cause}',
  'too-many-files': 'the model names more than {limit} files',
  'merged-too-large':
    'with this file written into it, the model would be larger than the {limit} bytes that it may have; import fewer rows',
  'mesh-too-large':
    'with this mesh written into it, the model would be larger than the {limit} bytes that it may have; use fewer elements',
  'cannot-write': 'cannot be filled, since the way to it leads through an alias or through a value of another type',
  'same-file-name': 'names "{name}", and another file of the same name in another folder; rename one to send both',
  'shape-twice': 'cannot be given beside `file`, since the drawing gives the shape',
  'bars-beside-drawing': 'must be a list of the bars that the drawing does not show',
  'mapping-twice': 'give either `mapping` or `columns`, and not both',

  dwg: 'the file is a DWG drawing; save it as DXF, in text form',
  'binary-dxf': 'the file is a binary DXF; save it as DXF in text (ASCII) form',
  'not-dxf': 'the file is not a DXF drawing, or is damaged here',
  'cut-dxf': 'the drawing ends before its last record; save it again',
  'dxf-too-large': 'the drawing has more than {limit} pieces; save the section alone',
  'no-block': 'the block "{name}" is not in the file, or holds itself; bind or explode it',
  'not-flat': 'a {type} does not lie in the XY plane; draw the section in plan',
  'unread-entity':
    'a {type} on the layer "{layer}" cannot be read; turn it into polylines, or choose layers without it',
  'no-layer': 'the drawing has nothing on a layer "{layer}"; it has {layers}',
  'no-dxf-unit': 'the drawing does not say what its unit is; give `unit`, such as mm or m',
  'odd-dxf-unit':
    'by the drawing’s own unit, {unit}, the section is {size} mm across; give `unit`, to confirm or to correct it',
  'no-outline': 'the drawing has no closed outline on the layers {layers}',
  'open-outline':
    'a line on the layer "{layer}" ends at ({x}, {y}) and nothing continues it; close the outline, or choose its layers among {layers}',
  'branching-outline':
    'more than two lines meet at ({x}, {y}); leave only the outline, or choose its layers among {layers}',
  'crossing-outline': 'the outline crosses or touches itself near ({x}, {y})',
  'too-many-corners': 'an outline has more than {limit} corners, with those that stand for its curves; simplify it',
  'several-sections':
    'the drawing has more than one section: the outline at ({x}, {y}) is not a hole in the largest one; keep one, or choose its layers among {layers}',
  'bar-or-hole':
    'the circle of {diameter} mm at ({x}, {y}) can be a bar or a hole; put the bars on a layer of their own, and name it in `barLayers`',
  'bar-outside': 'the bar at ({x}, {y}) lies outside the concrete; move it, or choose the bars’ layers among {layers}',
  'bar-in-hole':
    'the bar at ({x}, {y}) lies inside a closed line of the layer "{layer}", which is read as a hole; if that is a stirrup, name the outline’s layer in `outlineLayers`',
  'point-diameter': 'bars are drawn as points, as at ({x}, {y}); give their `diameter`, or choose other layers',
  'needs-steel': 'the drawing has {count} bar(s); give their `steel`',
  drawn: 'Read in {unit}: {width} × {height} mm, {area} mm² of concrete, {holes} hole(s) and {bars} bar(s).',
  'curves-replaced': 'Curves are replaced by straight sides of the same area, within {deviation} mm.',
  'left-out': '{count} piece(s) on the layers {layers} are left out.',
});
