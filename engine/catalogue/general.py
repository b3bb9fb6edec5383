"""Messages about files, exports and the command line."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "variant.none": QT_TRANSLATE_NOOP("engine", "classical"),
    "variant.fractional": QT_TRANSLATE_NOOP("engine", "fractional"),
    "variant.delay": QT_TRANSLATE_NOOP("engine", "delayed"),
    "variant.both": QT_TRANSLATE_NOOP("engine", "fractional + delayed"),
    "name.infections": QT_TRANSLATE_NOOP("engine", "infections"),
    "at-place": QT_TRANSLATE_NOOP("engine", "Line {line}, column {column}: {text}"),
    "did-you-mean": QT_TRANSLATE_NOOP("engine", "Did you mean {guess}?"),
    "cannot-read": QT_TRANSLATE_NOOP("engine", "{path} cannot be read: {reason}."),
    "cannot-read.missing": QT_TRANSLATE_NOOP("engine", "There is no file {path}. Check its name and folder."),
    "cannot-read.folder": QT_TRANSLATE_NOOP("engine", "{path} is a folder. Choose a file."),
    "file-too-large": QT_TRANSLATE_NOOP("engine", "{path} is larger than the limit of {limit} MB."),
    "cannot-write": QT_TRANSLATE_NOOP("engine", "{path} cannot be written: {reason}. Try another folder or name."),
    "cannot-write.not-a-file": QT_TRANSLATE_NOOP("engine", "{path} is not an ordinary file. Choose another name."),
    "cannot-write.no-folder": QT_TRANSLATE_NOOP(
        "engine", "The folder of {path} does not exist. Choose another folder."
    ),
    "cannot-write.locked": QT_TRANSLATE_NOOP(
        "engine", "{path} is read-only or open in another program. Close it there, or choose another folder or name."
    ),
    "cannot-write.full": QT_TRANSLATE_NOOP(
        "engine", "There is no room on the disk for {path}. Free some space, or choose another disk."
    ),
    "column-observed": QT_TRANSLATE_NOOP("engine", "{name} (observed)"),
    "column-modelled": QT_TRANSLATE_NOOP("engine", "{name} (model)"),
    "cannot-write.is-input": QT_TRANSLATE_NOOP(
        "engine", "{path} is the project or one of its data files. Choose another name for the result."
    ),
    "not-settable": QT_TRANSLATE_NOOP(
        "engine", "{name} is defined by the equations, so it is no parameter and cannot be set."
    ),
    "no-display": QT_TRANSLATE_NOOP(
        "engine", "There is no display to open the window on. The verbs work without one: see fracepi --help."
    ),
    "picture-too-large": QT_TRANSLATE_NOOP(
        "engine", "There is not enough memory for a picture of this size. Choose fewer pixels, or SVG or PDF."
    ),
    "epidemiological-week": QT_TRANSLATE_NOOP("engine", "EW {week}/{year}"),
    "time": QT_TRANSLATE_NOOP("engine", "t = {time}"),
    "time.dated": QT_TRANSLATE_NOOP("engine", "t = {time} ({day})"),
    "time.elapsed": QT_TRANSLATE_NOOP("engine", "{length} from the start"),
}
