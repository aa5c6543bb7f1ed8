/** The command {@code serve}: a page in the browser that does what the command line does. */
module org.outlast.web {
    requires com.fasterxml.jackson.core;
    requires jdk.httpserver;
    requires org.outlast.spi;
    requires org.slf4j;

    provides org.outlast.spi.HostCommand with
            org.outlast.web.ServeCommand;
}
