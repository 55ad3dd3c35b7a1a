package pagelab.render;

import pagelab.io.Names;

/** A kind of file that sheets and keys can be written as. */
public enum SheetFormat {
  HTML(Format.HTML),
  PDF(Format.HTML),
  MD(Format.MD),
  TEX(Format.TEX);

  /** The templates that it is made from. */
  final Format source;

  SheetFormat(Format source) {
    this.source = source;
  }

  String file(String stem) {
    return stem + "." + Names.of(this);
  }
}
