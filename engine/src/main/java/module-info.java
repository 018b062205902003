/** The mathematics of ncideal. Only the small API is exported, since what is exported stays for ever. */
module org.ncideal.engine {
    requires static org.jspecify;
    requires it.unimi.dsi.fastutil.core;
    requires ojalgo;
    requires rings;

    exports org.ncideal.engine.api;
}
