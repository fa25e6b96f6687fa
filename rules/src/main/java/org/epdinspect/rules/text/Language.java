package org.epdinspect.rules.text;

/** The languages that the product speaks: English and Simplified Chinese. */
public enum Language {
    EN,
    ZH
}
