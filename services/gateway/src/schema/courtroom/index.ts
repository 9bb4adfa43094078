import './bench';
import './list';
import './minutes';
import './no-shows';
