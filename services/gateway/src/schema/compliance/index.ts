import '../cases/assignment';
import './programmes';
import './terms';
