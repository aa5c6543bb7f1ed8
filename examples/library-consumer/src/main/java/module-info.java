/** A program that uses one Outlast method. */
module org.example.consumer {
    requires org.outlast.npi.precedence;
}
